package dev.mirante.core.sheet;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Box;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Aims the views of one scene, and draws them at any scale. */
final class Views {
    /** Views are drawn in a window of this size and then scaled. It sets their tolerances, not their sharpness. */
    private static final Viewport WINDOW = Viewport.of(2000, 2000);

    /** The width of line, in millimetres, from which a backend takes the spacing of hatching. */
    private static final double HATCHING_PEN = 0.35;

    private final Sheet sheet;
    private final Mirante engine;
    private final Scene scene;
    private final Box bounds;
    private final double unit;
    private final Map<List<Object>, List<Polyline>> drawn = new HashMap<>();

    Views(Sheet sheet, Mirante engine, Scene scene, double unit) {
        this.sheet = sheet;
        this.engine = engine;
        this.scene = scene;
        this.unit = unit;
        bounds = scene.bounds();
    }

    /** Returns the view along an axis that has a point in its middle. */
    View at(NamedView named, Vec3 target) {
        return viewOf(new Orbit(
                target,
                diagonal(),
                named.azimuth(),
                named.elevation(),
                sheet.options().up().vector()));
    }

    /** Returns the view that has the scene in its middle. */
    View aim(NamedView named) {
        return centered(target -> at(named, target));
    }

    /** Returns the view that looks straight at the cap of a section. */
    View aim(Plane section) {
        Vec3 sight = section.normal();
        Vec3 up = sheet.options().up().vector();
        Vec3 above = sight.cross(up).length() > 1e-3
                ? up
                : at(sight.dot(up) < 0 ? NamedView.TOP : NamedView.BOTTOM, Vec3.ZERO)
                        .pose()
                        .up();
        return centered(target -> viewOf(new LookAt(target.minus(sight.times(diagonal())), target, above)));
    }

    private View centered(Function<Vec3, View> through) {
        View rough = through.apply(bounds.center());
        Vec3 offset = scene.boundsIn(rough.eyeFromWorld()).center();
        return through.apply(bounds.center()
                .plus(rough.pose()
                        .right()
                        .times(offset.x())
                        .plus(rough.pose().up().times(offset.y()))));
    }

    private View viewOf(Camera camera) {
        return View.of(camera, Ortho.ofHeight(windowHeight(), diagonal() / 4, 2 * diagonal()), WINDOW);
    }

    private double diagonal() {
        return bounds.size().length();
    }

    private double windowHeight() {
        return 1.1 * diagonal();
    }

    /** Returns the real width and height, in millimetres, of what a view shows. */
    Vec2 sizeOf(View view) {
        Vec3 size = scene.boundsIn(view.eyeFromWorld()).size();
        return new Vec2(inMillimeters(size.x()), inMillimeters(size.y()));
    }

    /** A flat part has no thickness, whatever the rounding of its floats has left. */
    double inMillimeters(double extent) {
        return extent < 1e-7 * diagonal() ? 0 : extent * unit;
    }

    /** Draws the scene or a copy of it. Only hatching depends on the scale, so a view without any is drawn once. */
    Figure draw(Scene shown, View view, Area area, double scale, HiddenLines hiddenLines, List<Plane> sections) {
        double magnification = scale * unit;
        double millimetersPerPixel = magnification * windowHeight() / WINDOW.height();
        RenderOptions options = sheet.options()
                .withSections(sections)
                .withHiddenLines(sections.isEmpty() ? hiddenLines : HiddenLines.REMOVE)
                .withDepthCue(false)
                .withLineWidth(Math.max(0.1, Math.min(64, HATCHING_PEN / millimetersPerPixel)));
        List<Polyline> lines = drawn
                .computeIfAbsent(
                        List.of(view, sections, sections.isEmpty() ? 0 : scale),
                        key -> engine.draw(shown, view, options).lines())
                .stream()
                .map(line -> {
                    Cancellation.check();
                    return line.mapped(
                            p -> area.center().plus(p.minus(WINDOW.center()).times(millimetersPerPixel)));
                })
                .toList();
        return new Figure(view.pose(), area, magnification, lines, sections);
    }
}
