package dev.mirante.explain.figure;

import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
import dev.mirante.explain.PointTrace;
import dev.mirante.explain.internal.Facets;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Viewport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The last panel: the viewport with the picture in it, and what falls just outside. */
final class PicturePanel {
    /** Points are kept in sight up to this many times the viewport's size from its centre. */
    private static final double REACH = 1;

    /** The straight pieces of an edge under a curved lens. */
    private static final int PIECES = 24;

    /** A window's y runs down and its depth away, and the page is fitted with y up and z towards the reader. */
    private static final Mat4 FLIP = Transforms.scale(1, -1, -1);

    private final View view;
    private final Viewport viewport;
    private final Subjects subjects;
    private final Canvas canvas = new Canvas();
    private final Map<String, Vec2> vanishing = new LinkedHashMap<>();
    private final Mat4 pageFromWindow;

    PicturePanel(View view, Subjects subjects) {
        this.view = view;
        this.viewport = view.viewport();
        this.subjects = subjects;
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < axes.size(); i++) {
            String name = "xyz".charAt(i) + " vanishes";
            view.vanishingPoint(axes.get(i)).ifPresent(pixel -> vanishing.put(name, pixel));
        }
        Stream<Vec2> followed = subjects.points().stream().flatMap(point -> pixelOf(point).stream());
        Vec3[] held = Stream.of(corners().stream(), followed, vanishing.values().stream())
                .flatMap(pixels -> pixels)
                .filter(pixel -> Math.abs(viewport.toNdc(pixel).x()) <= 2 * REACH
                        && Math.abs(viewport.toNdc(pixel).y()) <= 2 * REACH)
                .map(pixel -> new Vec3(pixel.x(), -pixel.y(), 0))
                .toArray(Vec3[]::new);
        pageFromWindow = Canvas.fit(Box.around(held), 6, true).times(FLIP);
    }

    Canvas planar() {
        drawViewport();
        subjects.draw(canvas, pageFromWindow.times(viewport.windowFromNdc()).times(view.clipFromWorld()));
        return withVanishingPoints();
    }

    /** The engine's drawings take no curved lens, so the model is a wireframe here. */
    Canvas curved(List<PointTrace> points) {
        drawViewport();
        Facets model = subjects.model();
        for (Facets.Edge edge : model.edges()) {
            Cancellation.check();
            drawBent(model.vertices().get(edge.from()), model.vertices().get(edge.to()));
        }
        for (int dot : model.dots()) {
            pixelOf(model.vertices().get(dot)).ifPresent(pixel -> canvas.dot(onPage(pixel), 0.5, Color.BLACK));
        }
        subjects.namedVertices()
                .forEach(vertex ->
                        vertex.pixel().ifPresent(pixel -> canvas.point(onPage(pixel), vertex.name(), Color.BLACK)));
        points.forEach(point -> point.pixel().ifPresent(pixel -> canvas.point(onPage(pixel), point.name(), Pens.RED)));
        return withVanishingPoints();
    }

    private void drawBent(Vec3 from, Vec3 to) {
        for (int i = 0; i < PIECES; i++) {
            Vec3 start = from.lerp(to, (double) i / PIECES);
            Vec3 end = from.lerp(to, (i + 1.0) / PIECES);
            Optional<Vec2> a = pixelOf(start);
            Optional<Vec2> b = pixelOf(end);
            // A piece that spans half the picture has crossed a panorama's seam.
            if (a.isPresent() && b.isPresent() && a.get().distanceTo(b.get()) < viewport.width() / 2.0) {
                boolean seen = view.sees(start.lerp(end, 0.5));
                canvas.line(
                        onPage(a.get()),
                        onPage(b.get()),
                        seen ? subjects.modelPen() : Pens.clipped(subjects.modelPen()));
            }
        }
    }

    private void drawViewport() {
        List<Vec2> corners = corners();
        canvas.outline(corners.stream().map(this::onPage).toList(), Pens.WINDOW);
        for (Vec2 corner : List.of(corners.get(0), corners.get(2))) {
            canvas.name(onPage(corner), "(" + (int) corner.x() + ", " + (int) corner.y() + ")", Pens.ORANGE);
        }
    }

    private Canvas withVanishingPoints() {
        vanishing.forEach((name, pixel) -> canvas.point(onPage(pixel), name, Pens.GREEN));
        return canvas;
    }

    private List<Vec2> corners() {
        return Stream.of(new Vec2(-1, 1), new Vec2(1, 1), new Vec2(1, -1), new Vec2(-1, -1))
                .map(viewport::toWindow)
                .toList();
    }

    private Optional<Vec2> pixelOf(Vec3 point) {
        return view.project(point).map(WindowPoint::pixel);
    }

    private Vec4 onPage(Vec2 pixel) {
        return pageFromWindow.times(Canvas.at(pixel));
    }
}
