package dev.mirante.explain;

import dev.mirante.camera.View;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.explain.PipelineStep.Part;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A view taken apart: every matrix from the world to the window, and the way of points, lines and polygons through
 * them. It goes further than {@link View#steps}, which leaves most projections whole and ends in clip space. A pipeline
 * is immutable.
 *
 * <pre>{@code
 * Pipeline pipeline = Pipeline.of(view);
 * pipeline.steps().forEach(step -> System.out.println(step.name() + ": " + step.description()));
 * Optional<Vec2> vanishingPoint = pipeline.follow("X", Vec3.X.asDirection()).pixel();
 * ClipTrace trace = pipeline.clipLine(start, end, new CohenSutherland());
 * }</pre>
 */
public final class Pipeline {
    private final View view;
    private final List<PipelineStep> steps;

    private Pipeline(View view, List<PipelineStep> steps) {
        this.view = view;
        this.steps = List.copyOf(steps);
    }

    /** Returns the pipeline of a view. */
    public static Pipeline of(View view) {
        List<PipelineStep> steps = new ArrayList<>();
        CameraSteps.of(view.camera()).forEach(step -> steps.add(Descriptions.describe(step, Part.CAMERA)));
        if (view.projection() instanceof PlanarProjection planar) {
            ProjectionSteps.of(planar, view.viewport())
                    .forEach(step -> steps.add(Descriptions.describe(step, Part.PROJECTION)));
            steps.add(Descriptions.describe(new Step("Viewport", view.viewport().windowFromNdc()), Part.VIEWPORT));
        }
        return new Pipeline(view, steps);
    }

    /** Returns the view. */
    public View view() {
        return view;
    }

    /** Returns the steps in the order in which a point meets them. Under a curved lens they end in eye space. */
    public List<PipelineStep> steps() {
        return steps;
    }

    /** Returns the product of the first so many steps. */
    public Mat4 fromWorld(int stepCount) {
        Mat4 product = Mat4.IDENTITY;
        for (int i = 0; i < Objects.checkIndex(stepCount, steps.size() + 1); i++) {
            product = steps.get(i).matrix().times(product);
        }
        return product;
    }

    /**
     * Returns the named quantities: the axes u, v and n; near and far; Foley's, such as DOP and Nper, for a {@code
     * Vrc} with its own projection; the joints of a {@code PanTilt}; and the foreshortening of a parallel view.
     */
    public List<Quantity> quantities() {
        return Quantities.of(view);
    }

    /**
     * Follows a point of the world, or with w = 0 a direction.
     *
     * @throws IllegalArgumentException if it is not finite, or all zeros
     */
    public PointTrace follow(String name, Vec4 point) {
        return new PointTrace(name, point, view, steps);
    }

    /**
     * Follows a segment of the world through a clipper.
     *
     * @throws IllegalArgumentException if the projection is curved
     */
    public ClipTrace clipLine(Vec3 start, Vec3 end, LineClipper clipper) {
        return new ClipRecorder(view).line(start, end, clipper);
    }

    /**
     * Follows a polygon of the world through a clipper.
     *
     * @throws IllegalArgumentException if the projection is curved, or there are fewer than three corners
     */
    public ClipTrace clipPolygon(List<Vec3> corners, PolygonClipper clipper) {
        return new ClipRecorder(view).polygon(corners, clipper);
    }
}
