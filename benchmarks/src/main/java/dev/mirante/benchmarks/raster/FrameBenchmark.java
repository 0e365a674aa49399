package dev.mirante.benchmarks.raster;

import dev.mirante.benchmarks.Against;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.Frame;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole frames at 1920 by 1080 with the default options, which take up the vector kernels where the JVM has them. */
@State(Scope.Benchmark)
@Warmup(iterations = 16, time = 1)
@Measurement(iterations = 3, time = 1)
public class FrameBenchmark {
    public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    @Param
    public Workload workload;

    private Loop loop;

    @Setup
    public void open() {
        loop = new Loop(workload.create(), Flight.FULL_HD, EngineOptions.DEFAULT);
    }

    @TearDown
    public void close() {
        loop.close();
    }

    @Benchmark
    @Against({"lwjgl.LlvmpipeBenchmark.minimal", "lwjgl.LlvmpipeBenchmark.backend"})
    @Fork(jvmArgsAppend = VECTOR_API)
    public Frame vector() {
        return loop.next();
    }

    @Benchmark
    @Against({"lwjgl.LlvmpipeBenchmark.minimal", "lwjgl.LlvmpipeBenchmark.backend"})
    public Frame scalar() {
        return loop.next();
    }
}
