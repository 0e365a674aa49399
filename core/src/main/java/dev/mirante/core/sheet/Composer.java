package dev.mirante.core.sheet;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Draws the views of one scene, and sets them on a sheet with their dimensions and captions. */
final class Composer {
    private static final Logger LOG = LoggerFactory.getLogger(Composer.class);

    /** Views are drawn in a window of this size and then scaled. It sets their tolerances, not their sharpness. */
    private static final Viewport WINDOW = Viewport.of(2000, 2000);

    /** The width of line, in millimetres, from which a backend takes the spacing of hatching. */
    private static final double HATCHING_PEN = 0.35;

    /** The least cosine between a view's direction and a section's normal at which the view shows the cap. */
    private static final double FACING = 0.1;

    private final Sheet sheet;
    private final Mirante engine;
    private final Scene scene;
    private final Box bounds;
    private final Page page = new Page();

    Composer(Sheet sheet, Mirante engine, Scene scene) {
        this.sheet = sheet;
        this.engine = engine;
        this.scene = scene;
        bounds = scene.bounds();
        if (bounds.isEmpty() || bounds.size().length() == 0) {
            throw new MiranteException("a sheet needs a model with some size, and this one has none");
        }
        for (Plane plane : sheet.options().sections()) {
            if (bounds.corners().stream().allMatch(corner -> plane.signedDistanceTo(corner) >= 0)
                    || bounds.corners().stream().allMatch(corner -> plane.signedDistanceTo(corner) <= 0)) {
                throw new IllegalArgumentException("section " + letterOf(plane)
                        + " misses the model, which reaches from " + bounds.min() + " to " + bounds.max());
            }
        }
    }

    Drawing compose() {
        View front = aim(NamedView.FRONT);
        View top = aim(NamedView.TOP);
        NamedView sideName = sheet.arrangement() == Arrangement.THIRD_ANGLE ? NamedView.RIGHT : NamedView.LEFT;
        View side = aim(sideName);
        View isometric = aim(NamedView.ISOMETRIC);
        Vec2 face = sizeOf(front);
        Vec3 size = new Vec3(face.x(), face.y(), sizeOf(side).x());
        Layout layout = Layout.choose(sheet, size, sizeOf(isometric));

        Figure frontFigure = placeSquareOn(NamedView.FRONT, front, layout.front(), layout.scale());
        Figure sideFigure = placeSquareOn(sideName, side, layout.side(), layout.scale());
        Figure topFigure = placeSquareOn(NamedView.TOP, top, layout.top(), layout.scale());
        place(isometric, layout.isometric(), layout.isometricScale(), HiddenLines.REMOVE);
        page.caption("ISOMETRIC (" + Scales.text(layout.isometricScale()) + ")", layout.isometric());

        new Dimensions(frontFigure, page).addWidth(size.x());
        new Dimensions(frontFigure, page).addHeight(size.y());
        new Dimensions(sideFigure, page).addWidth(size.z());
        List<Figure> figures = List.of(topFigure, sideFigure, frontFigure);
        CenterLines.add(figures, page);
        markSections(figures);
        new TitleBlock(sheet, page).draw(layout.scale(), size);
        return page.toDrawing(sheet.paper()).withTitle(sheet.title());
    }

    /** Returns the view that has the scene in its middle. */
    private View aim(NamedView named) {
        View rough = viewOf(named, bounds.center());
        Vec3 offset = scene.boundsIn(rough.eyeFromWorld()).center();
        Vec3 shift =
                rough.pose().right().times(offset.x()).plus(rough.pose().up().times(offset.y()));
        return viewOf(named, bounds.center().plus(shift));
    }

    private View viewOf(NamedView named, Vec3 target) {
        double diagonal = bounds.size().length();
        Vec3 up = sheet.options().up().vector();
        Orbit camera = new Orbit(target, diagonal, named.azimuth(), named.elevation(), up);
        return View.of(camera, Ortho.ofHeight(windowHeight(), diagonal / 4, 2 * diagonal), WINDOW);
    }

    private double windowHeight() {
        return 1.1 * bounds.size().length();
    }

    /** Returns the real width and height, in millimetres, of what a view shows. */
    private Vec2 sizeOf(View view) {
        Vec3 size = scene.boundsIn(view.eyeFromWorld()).size();
        return new Vec2(inMillimeters(size.x()), inMillimeters(size.y()));
    }

    /** A flat part has no thickness, whatever the rounding of its floats has left. */
    private double inMillimeters(double extent) {
        return extent < 1e-7 * bounds.size().length() ? 0 : extent * sheet.unitInMillimeters();
    }

    private Figure placeSquareOn(NamedView named, View view, Area area, double scale) {
        List<Plane> sections = sectionsSeenFrom(view.pose());
        if (sections.isEmpty()) {
            page.caption(named.name().toUpperCase(Locale.ROOT), area);
            return place(view, area, scale, sheet.options().hiddenLines());
        }
        String letters = sections.stream()
                .map(plane -> letterOf(plane) + "-" + letterOf(plane))
                .collect(Collectors.joining(", "));
        page.caption("SECTION " + letters, area);
        return place(view, area, scale, HiddenLines.REMOVE);
    }

    private Figure place(View view, Area area, double scale, HiddenLines hiddenLines) {
        double magnification = scale * sheet.unitInMillimeters();
        double millimetersPerPixel = magnification * windowHeight() / WINDOW.height();
        RenderOptions options = sheet.options()
                .withSections(sectionsSeenFrom(view.pose()))
                .withHiddenLines(hiddenLines)
                .withDepthCue(false)
                .withLineWidth(Math.max(0.1, Math.min(64, HATCHING_PEN / millimetersPerPixel)));
        List<Polyline> lines = engine.draw(scene, view, options).lines().stream()
                .map(line -> line.mapped(
                        p -> area.center().plus(p.minus(WINDOW.center()).times(millimetersPerPixel))))
                .toList();
        lines.forEach(page::addToView);
        return new Figure(view.pose(), area, magnification, lines);
    }

    private List<Plane> sectionsSeenFrom(Pose pose) {
        return sheet.options().sections().stream()
                .filter(plane -> plane.normal().dot(pose.forward()) > FACING)
                .toList();
    }

    private String letterOf(Plane section) {
        return CuttingMarks.letter(sheet.options().sections().indexOf(section));
    }

    private void markSections(List<Figure> figures) {
        for (Plane plane : sheet.options().sections()) {
            if (figures.stream()
                    .anyMatch(figure -> sectionsSeenFrom(figure.pose()).contains(plane))) {
                CuttingMarks.add(plane, letterOf(plane), figures, page);
            } else {
                LOG.warn(
                        "section {} faces away from the front, top and side views: negate its four numbers",
                        letterOf(plane));
            }
        }
    }
}
