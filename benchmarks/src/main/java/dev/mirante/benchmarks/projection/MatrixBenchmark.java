package dev.mirante.benchmarks.projection;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Makes the matrix of a planar projection. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class MatrixBenchmark {
    private final Viewport viewport = Viewport.of(1920, 1080);
    private final PlanarProjection perspective = Perspective.of(Angle.degrees(50), 0.1, 100);
    private final PlanarProjection cabinet = Oblique.cabinet(Ortho.ofHeight(10, 0, 100));

    @Benchmark
    public Mat4 perspective() {
        return perspective.clipFromEye(viewport);
    }

    @Benchmark
    public Mat4 cabinet() {
        return cabinet.clipFromEye(viewport);
    }
}
