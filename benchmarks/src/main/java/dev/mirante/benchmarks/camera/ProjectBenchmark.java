package dev.mirante.benchmarks.camera;

import dev.mirante.benchmarks.Against;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.PointProjector;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Takes 10,000 points through a perspective to pixels and depths, in double precision. JOML is given the viewport as a
 * part of its matrix, which spares it the work that its own {@code project} does for each point. Unlike Mirante, it
 * does not flag points behind the eye.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ProjectBenchmark {
    private static final int COUNT = 10_000;

    private final View view = NamedView.THREE_POINT.fit(new Box(Vec3.ZERO, new Vec3(1, 1, 1)), Viewport.of(1920, 1080));
    private final PointProjector projector = PointProjector.of(view);
    private final Matrix4d jomlMatrix = new Matrix4d()
            .set(view.viewport().windowFromNdc().times(view.clipFromWorld()).toColumnMajor());
    private final double[] triples = new Random(1).doubles(3 * COUNT).toArray();
    private final double[] tripleImages = new double[3 * COUNT];
    private final double[][] columns = new double[3][COUNT];
    private final double[][] columnImages = new double[3][COUNT];

    @Setup
    public void prepare() {
        for (int i = 0; i < triples.length; i++) {
            columns[i % 3][i / 3] = triples[i];
        }
    }

    @Benchmark
    @Against("triplesJoml")
    public double[] triplesMirante() {
        projector.project(triples, tripleImages);
        return tripleImages;
    }

    @Benchmark
    public double[] triplesJoml() {
        Vector3d point = new Vector3d();
        for (int i = 0; i < triples.length; i += 3) {
            jomlMatrix.transformProject(triples[i], triples[i + 1], triples[i + 2], point);
            tripleImages[i] = point.x;
            tripleImages[i + 1] = point.y;
            tripleImages[i + 2] = point.z;
        }
        return tripleImages;
    }

    @Benchmark
    @Against("columnsJoml")
    public double[][] columnsMirante() {
        projector.project(columns, columnImages);
        return columnImages;
    }

    @Benchmark
    public double[][] columnsJoml() {
        double[] x = columns[0], y = columns[1], z = columns[2];
        double[] imageX = columnImages[0], imageY = columnImages[1], depths = columnImages[2];
        Vector3d point = new Vector3d();
        // The count is a constant for JOML's sake: only then can JDK 17 vectorize this loop.
        for (int i = 0; i < COUNT; i++) {
            jomlMatrix.transformProject(x[i], y[i], z[i], point);
            imageX[i] = point.x;
            imageY[i] = point.y;
            depths[i] = point.z;
        }
        return columnImages;
    }
}
