package dev.mirante.explain;

import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.camera.ViewKind;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.scene.Scene;
import dev.mirante.explain.internal.Facets;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An exercise: a view, and the things that are followed through it. Reports and figures are made from one. It is
 * immutable, but for the model's scene, which must not change while it is in use.
 *
 * <pre>{@code
 * Explanation explanation = Explanation.of(view).withModel(house).withLine(start, end, new LiangBarsky());
 * System.out.print(Reports.text(explanation));
 * engine.save(Figures.sheet(Figures.of(explanation, engine)), Path.of("pipeline.svg"));
 * }</pre>
 */
public final class Explanation {
    private static final int LETTERS = 26;

    private static final class Values extends Copyable<Values> {
        UpAxis up = UpAxis.Y;
        Scene model = new Scene();
        List<PointTrace> vertices = List.of();
        List<PointTrace> points = List.of();
        List<ClipTrace> lines = List.of();
        List<ClipTrace> polygons = List.of();
    }

    private final Pipeline pipeline;
    private final Values values;

    private Explanation(Pipeline pipeline, Values values) {
        this.pipeline = pipeline;
        this.values = values;
    }

    /** Returns the explanation of a view alone, in a world with Y up. */
    public static Explanation of(View view) {
        return new Explanation(Pipeline.of(view), new Values());
    }

    private Explanation with(Consumer<Values> change) {
        return new Explanation(pipeline, values.changed(change));
    }

    /** Returns this explanation in a world with another up axis, which tells a plan from an elevation. */
    public Explanation withUp(UpAxis up) {
        return with(v -> v.up = up);
    }

    /**
     * Returns this explanation with a model, in place of any other. Its distinct vertices are lettered from A, or
     * numbered from 1 if there are more than 26.
     *
     * @throws IllegalArgumentException if it has more than 50,000 triangles, segments and points
     */
    public Explanation withModel(Scene model) {
        List<Vec3> positions = new Facets(model).vertices();
        List<PointTrace> vertices = IntStream.range(0, positions.size())
                .mapToObj(i -> pipeline.follow(
                        positions.size() <= LETTERS ? Character.toString('A' + i) : Integer.toString(i + 1),
                        positions.get(i).asPoint()))
                .toList();
        return with(v -> {
            v.model = model;
            v.vertices = vertices;
        });
    }

    /** Returns this explanation with one more point, as {@link Pipeline#follow} takes it, named p1, p2 and so on. */
    public Explanation withPoint(Vec4 point) {
        return with(v -> v.points = plus(v.points, pipeline.follow("p" + (v.points.size() + 1), point)));
    }

    /** Returns this explanation with one more line, as {@link Pipeline#clipLine} takes it. */
    public Explanation withLine(Vec3 start, Vec3 end, LineClipper clipper) {
        return with(v -> v.lines = plus(v.lines, pipeline.clipLine(start, end, clipper)));
    }

    /** Returns this explanation with one more polygon, as {@link Pipeline#clipPolygon} takes it. */
    public Explanation withPolygon(List<Vec3> corners, PolygonClipper clipper) {
        return with(v -> v.polygons = plus(v.polygons, pipeline.clipPolygon(corners, clipper)));
    }

    /** Returns the view's steps and quantities. */
    public Pipeline pipeline() {
        return pipeline;
    }

    /** Returns the world's up axis. */
    public UpAxis up() {
        return values.up;
    }

    /** Returns the kind of view. */
    public ViewKind kind() {
        return ViewKind.of(pipeline.view(), values.up);
    }

    /** Returns the model, which may be empty. */
    public Scene model() {
        return values.model;
    }

    /** Returns the model's vertices, in the order in which its faces first use them. */
    public List<PointTrace> vertices() {
        return values.vertices;
    }

    /** Returns the points that were added. */
    public List<PointTrace> points() {
        return values.points;
    }

    /** Returns the lines that were added. */
    public List<ClipTrace> lines() {
        return values.lines;
    }

    /** Returns the polygons that were added. */
    public List<ClipTrace> polygons() {
        return values.polygons;
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
