package dev.mirante.benchmarks.math;

import dev.mirante.benchmarks.Against;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Transforms 10,000 points in double precision. Both sides are timed on interleaved triples and on columns. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class TransformBenchmark {
    private static final int COUNT = 10_000;

    @Param({"affine", "projective"})
    public String kind = "affine";

    private final double[] triples = new Random(1).doubles(3 * COUNT, -1, 1).toArray();
    private final double[] tripleImages = new double[3 * COUNT];
    private final double[][] columns = new double[3][COUNT];
    private final double[][] columnImages = new double[3][COUNT];
    private final Matrix4d jomlMatrix = new Matrix4d();
    private Mat4 matrix = Mat4.IDENTITY;
    private boolean affine;

    @Setup
    public void prepare() {
        affine = kind.equals("affine");
        Mat4 lens = affine ? Mat4.IDENTITY : Mat4.ofColumnMajor(2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.2, -1, 0, 0, -2.2, 0);
        matrix = lens.times(Transforms.translation(1, 2, -9))
                .times(Transforms.rotation(new Vec3(1, 2, 3), Angle.degrees(40)));
        jomlMatrix.set(matrix.toColumnMajor());
        for (int i = 0; i < triples.length; i++) {
            columns[i % 3][i / 3] = triples[i];
        }
    }

    @Benchmark
    @Against("triplesJoml")
    public double[] triplesMirante() {
        matrix.transformPoints(triples, tripleImages);
        return tripleImages;
    }

    @Benchmark
    public double[] triplesJoml() {
        Vector3d point = new Vector3d();
        for (int i = 0; i < triples.length; i += 3) {
            transformWithJoml(point.set(triples[i], triples[i + 1], triples[i + 2]));
            tripleImages[i] = point.x;
            tripleImages[i + 1] = point.y;
            tripleImages[i + 2] = point.z;
        }
        return tripleImages;
    }

    @Benchmark
    @Against("columnsJoml")
    public double[][] columnsMirante() {
        matrix.transformPoints(columns, columnImages);
        return columnImages;
    }

    @Benchmark
    public double[][] columnsJoml() {
        double[] x = columns[0], y = columns[1], z = columns[2];
        double[] imageX = columnImages[0], imageY = columnImages[1], imageZ = columnImages[2];
        Vector3d point = new Vector3d();
        // The count is a constant for JOML's sake: only then can JDK 17 vectorize this loop.
        for (int i = 0; i < COUNT; i++) {
            transformWithJoml(point.set(x[i], y[i], z[i]));
            imageX[i] = point.x;
            imageY[i] = point.y;
            imageZ[i] = point.z;
        }
        return columnImages;
    }

    private void transformWithJoml(Vector3d point) {
        if (affine) {
            jomlMatrix.transformPosition(point);
        } else {
            jomlMatrix.transformProject(point);
        }
    }
}
