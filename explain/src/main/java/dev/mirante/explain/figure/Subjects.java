package dev.mirante.explain.figure;

import dev.mirante.camera.View;
import dev.mirante.clipping.ClipPlanes;
import dev.mirante.clipping.ClippedLine;
import dev.mirante.clipping.LiangBarsky;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.explain.ClipTrace;
import dev.mirante.explain.Explanation;
import dev.mirante.explain.PointTrace;
import dev.mirante.explain.internal.Facets;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws what is followed, in any space: the model, and the points, lines and polygons. What is clipped is dashed. */
final class Subjects {
    /** With more edges than this, a model's hidden ones would only blur it, and are left out. */
    private static final int MOST_EDGES_SEEN_THROUGH = 60;

    private static final int MOST_NAMES = 26;

    /** A model's vertices are named where it is so many millimetres across, times the root of their number. */
    private static final double ROOM_PER_NAME = 7.5;

    private final Explanation explanation;
    private final Facets model;
    private final Surfaces surfaces;
    private final List<Vec4> volume;
    private final List<ClipTrace> clips;

    Subjects(Explanation explanation, Mirante engine) {
        this.explanation = explanation;
        model = new Facets(explanation.model());
        surfaces = new Surfaces(model, engine);
        View view = explanation.pipeline().view();
        volume = view.isPlanar() ? Surfaces.pulledBack(ClipPlanes.VIEW_VOLUME, view.clipFromWorld()) : List.of();
        clips = Stream.concat(explanation.lines().stream(), explanation.polygons().stream())
                .toList();
    }

    Facets model() {
        return model;
    }

    /** Returns every finite point that is followed, in the world. */
    List<Vec3> points() {
        List<Vec3> points = new ArrayList<>(model.vertices());
        explanation.points().stream()
                .filter(point -> !point.isDirection())
                .forEach(point -> points.add(point.world().xyz()));
        clips.forEach(clip -> clip.given().forEach(corner -> points.add(corner.world())));
        return points;
    }

    /** Returns the planes of a simple model's faces, in the world. Of many faces some are always seen edge on. */
    List<Vec4> facePlanes() {
        List<Vec4> planes = new ArrayList<>();
        for (List<Integer> triangle : isSimple() ? model.triangles() : List.<List<Integer>>of()) {
            List<Vec3> corners = triangle.stream().map(model.vertices()::get).toList();
            Vec3 normal =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
            planes.add(new Vec4(normal.x(), normal.y(), normal.z(), -normal.dot(corners.get(0))));
        }
        return planes;
    }

    void draw(Canvas canvas, Mat4 pageFromWorld) {
        drawModel(canvas, pageFromWorld);
        for (ClipTrace clip : clips) {
            List<ClipTrace.Corner> given = clip.given();
            for (int i = 0; i < (given.size() == 2 ? 1 : given.size()); i++) {
                drawClipped(
                        canvas,
                        pageFromWorld,
                        given.get(i).world(),
                        given.get((i + 1) % given.size()).world(),
                        Pens.FOLLOWED);
            }
            canvas.outline(
                    clip.result().stream()
                            .map(corner -> pageFromWorld.times(corner.world().asPoint()))
                            .toList(),
                    Pens.FOLLOWED);
            if (clips.size() == 1 && given.size() <= MOST_NAMES) {
                given.forEach(corner ->
                        canvas.point(pageFromWorld.times(corner.world().asPoint()), corner.name(), Pens.RED));
            }
        }
        for (PointTrace point : explanation.points()) {
            Vec4 position = pageFromWorld.times(point.world());
            // A direction and its opposite vanish at the same point.
            if (!point.isDirection() || point.pixel().isPresent()) {
                canvas.point(
                        point.isDirection() && position.w() < 0 ? position.times(-1) : position,
                        point.name(),
                        Pens.RED);
            }
        }
    }

    /** Returns the model's vertices, if they are few enough to name. */
    List<PointTrace> namedVertices() {
        return explanation.vertices().size() <= MOST_NAMES ? explanation.vertices() : List.of();
    }

    Pen modelPen() {
        return isSimple() ? Pens.MODEL : Pens.FINE_MODEL;
    }

    private boolean isSimple() {
        return model.edges().size() <= MOST_EDGES_SEEN_THROUGH;
    }

    private void drawModel(Canvas canvas, Mat4 pageFromWorld) {
        Pen pen = modelPen();
        for (Facets.Edge edge : isSimple() ? model.edges() : model.segments()) {
            drawClipped(
                    canvas,
                    pageFromWorld,
                    model.vertices().get(edge.from()),
                    model.vertices().get(edge.to()),
                    pen);
        }
        if (!isSimple()
                && !model.vertices().stream().allMatch(vertex -> ClipPlanes.contain(volume, vertex.asPoint()))) {
            // The whole model is dashed, and what is kept of it is then drawn over that.
            surfaces.draw(pageFromWorld, List.of(), false)
                    .forEach(line -> canvas.add(Polyline.of(Layer.HIDDEN, Pens.clipped(pen), line.points())));
        }
        for (Polyline line : surfaces.draw(pageFromWorld, volume, isSimple())) {
            canvas.add(line.withPen(line.layer() == Layer.HIDDEN ? Pens.HIDDEN : pen));
        }
        for (Facets.Edge edge : model.segments()) {
            kept(model.vertices().get(edge.from()), model.vertices().get(edge.to()))
                    .ifPresent(part ->
                            canvas.line(pageFromWorld.times(part.start()), pageFromWorld.times(part.end()), pen));
        }
        for (int dot : model.dots()) {
            Vec4 point = model.vertices().get(dot).asPoint();
            canvas.dot(
                    pageFromWorld.times(point),
                    0.5,
                    ClipPlanes.contain(volume, point) ? Color.BLACK : Pens.HIDDEN.color());
        }
        List<Vec2> places = namedVertices().stream()
                .flatMap(vertex -> Canvas.place(pageFromWorld.times(vertex.world())).stream())
                .toList();
        double across =
                places.stream().flatMap(a -> places.stream().map(a::distanceTo)).reduce(0.0, Math::max);
        if (places.size() <= 3 || across >= ROOM_PER_NAME * Math.sqrt(places.size())) {
            for (PointTrace vertex : namedVertices()) {
                canvas.dot(pageFromWorld.times(vertex.world()), 0.7, Color.BLACK);
                canvas.name(pageFromWorld.times(vertex.world()), vertex.name(), Color.BLACK);
            }
        }
    }

    /** Draws the parts of a segment that lie outside the view volume. */
    private void drawClipped(Canvas canvas, Mat4 pageFromWorld, Vec3 from, Vec3 to, Pen pen) {
        Vec4 start = pageFromWorld.times(from.asPoint());
        Vec4 end = pageFromWorld.times(to.asPoint());
        Optional<ClippedLine> kept = kept(from, to);
        canvas.line(start, start.lerp(end, kept.map(ClippedLine::startParameter).orElse(1.0)), Pens.clipped(pen));
        kept.ifPresent(part -> canvas.line(end, start.lerp(end, part.endParameter()), Pens.clipped(pen)));
    }

    private Optional<ClippedLine> kept(Vec3 from, Vec3 to) {
        return new LiangBarsky().clip(from.asPoint(), to.asPoint(), volume);
    }
}
