package dev.mirante.benchmarks.raster;

import dev.mirante.benchmarks.Against;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A frame beside one with ten times as much of something. The ratio is how many times longer that one takes. */
@State(Scope.Benchmark)
@Warmup(iterations = 16, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(jvmArgsAppend = FrameBenchmark.VECTOR_API)
public class ScalingBenchmark {
    /** What there is more of. */
    public enum Growth {
        /** 400,000 and 4 million in one mesh. */
        TRIANGLES,
        /** 3,000 and 30,000 moving spheres. */
        INSTANCES,
        /** The textured boxes at 1024 by 576, and at 3238 by 1821. */
        PIXELS
    }

    @Param
    public Growth growth;

    private Loop loop;

    @Setup
    public void open(BenchmarkParams method) {
        loop = loop(growth, method.getBenchmark().endsWith("tenfold") ? 10 : 1);
    }

    static Loop loop(Growth growth, int times) {
        Flight flight = switch (growth) {
            case TRIANGLES -> Workload.ball(400_000 * times);
            case INSTANCES -> Workload.swarm(3_000 * times);
            case PIXELS -> Workload.BOXES.create();
        };
        double side = Math.sqrt(times);
        Viewport size = growth == Growth.PIXELS ? Viewport.of((int) (1024 * side), (int) (576 * side)) : Flight.FULL_HD;
        return new Loop(flight, size, EngineOptions.DEFAULT);
    }

    @TearDown
    public void close() {
        loop.close();
    }

    @Benchmark
    @Against("tenfold")
    public Frame base() {
        return loop.next();
    }

    @Benchmark
    public Frame tenfold() {
        return loop.next();
    }
}
