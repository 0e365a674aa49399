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
import org.openjdk.jmh.infra.BenchmarkParams;

/** The frames of {@link FrameBenchmark} on two threads and on one. */
@State(Scope.Benchmark)
@Warmup(iterations = 16, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(jvmArgsAppend = FrameBenchmark.VECTOR_API)
public class ThreadsBenchmark {
    @Param
    public Workload workload;

    private Loop loop;

    @Setup
    public void open(BenchmarkParams method) {
        int threads = method.getBenchmark().endsWith("one") ? 1 : 2;
        loop = new Loop(workload.create(), Flight.FULL_HD, EngineOptions.DEFAULT.withThreads(threads));
    }

    @TearDown
    public void close() {
        loop.close();
    }

    @Benchmark
    @Against("one")
    public Frame two() {
        return loop.next();
    }

    @Benchmark
    public Frame one() {
        return loop.next();
    }
}
