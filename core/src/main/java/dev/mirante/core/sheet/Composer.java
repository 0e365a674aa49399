package dev.mirante.core.sheet;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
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

/** Draws the views of one scene, and sets them on a sheet with their dimensions and captions. */
final class Composer {
    /** Views are drawn in a window of this size and then scaled. It sets their tolerances, not their sharpness. */
    private static final Viewport WINDOW = Viewport.of(2000, 2000);

    /** The width of line, in millimetres, from which a backend takes the spacing of hatching. */
    private static final double HATCHING_PEN = 0.35;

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
    }

    Drawing compose() {
        NamedView side = sheet.arrangement() == Arrangement.THIRD_ANGLE ? NamedView.RIGHT : NamedView.LEFT;
        Vec2 face = sizeOf(NamedView.FRONT);
        Vec3 size = new Vec3(face.x(), face.y(), sizeOf(side).x());
        Layout layout = Layout.choose(sheet, size, sizeOf(NamedView.ISOMETRIC));

        Dimensions front = place(NamedView.FRONT, layout.front(), layout.scale());
        front.addWidth(size.x());
        front.addHeight(size.y());
        place(side, layout.side(), layout.scale()).addWidth(size.z());
        place(NamedView.TOP, layout.top(), layout.scale());
        place(NamedView.ISOMETRIC, layout.isometric(), layout.isometricScale());
        new TitleBlock(sheet, page).draw(layout.scale(), size);
        return page.toDrawing(sheet.paper()).withTitle(sheet.title());
    }

    private View viewOf(NamedView named) {
        double diagonal = bounds.size().length();
        Orbit camera = new Orbit(
                bounds.center(),
                diagonal,
                named.azimuth(),
                named.elevation(),
                sheet.options().up().vector());
        return View.of(camera, Ortho.ofHeight(windowHeight(), diagonal / 4, 2 * diagonal), WINDOW);
    }

    private double windowHeight() {
        return 1.1 * bounds.size().length();
    }

    /** Returns the real width and height, in millimetres, of the bounds as a view shows them. */
    private Vec2 sizeOf(NamedView named) {
        View view = viewOf(named);
        return new Vec2(
                extentAlong(view.pose().right()), extentAlong(view.pose().up()));
    }

    private double extentAlong(Vec3 direction) {
        double extent = bounds.size().dot(direction.max(direction.negated()));
        return extent < 1e-12 * bounds.size().length() ? 0 : extent * sheet.unitInMillimeters();
    }

    private Dimensions place(NamedView named, Area area, double scale) {
        View view = viewOf(named);
        boolean pictorial = named == NamedView.ISOMETRIC;
        double millimetersPerPixel = scale * sheet.unitInMillimeters() * windowHeight() / WINDOW.height();
        List<Plane> sections = sheet.options().sections().stream()
                .filter(plane -> plane.normal().dot(view.pose().forward()) > 0.1)
                .toList();
        RenderOptions options = sheet.options()
                .withSections(sections)
                .withDepthCue(false)
                .withLineWidth(Math.max(0.1, Math.min(64, HATCHING_PEN / millimetersPerPixel)));
        if (pictorial || !sections.isEmpty()) {
            options = options.withHiddenLines(HiddenLines.REMOVE);
        }
        List<Polyline> lines = engine.draw(scene, view, options).lines().stream()
                .map(line -> line.mapped(
                        p -> area.center().plus(p.minus(WINDOW.center()).times(millimetersPerPixel))))
                .toList();
        lines.forEach(page::addToView);

        String caption = named.name().toUpperCase(Locale.ROOT) + (sections.isEmpty() ? "" : " SECTION");
        page.caption(pictorial ? caption + " (" + Scales.text(scale) + ")" : caption, area);
        List<Polyline> visible =
                lines.stream().filter(line -> line.layer() == Layer.VISIBLE).toList();
        if (!pictorial) {
            CenterMarks.add(visible, page);
        }
        return new Dimensions(area, visible, page);
    }
}
