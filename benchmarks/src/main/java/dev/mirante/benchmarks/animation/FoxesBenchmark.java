package dev.mirante.benchmarks.animation;

import dev.mirante.benchmarks.Against;
import dev.mirante.benchmarks.raster.FrameBenchmark;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A frame of a hundred foxes that are played, skinned and drawn in software, beside the same foxes standing still. */
@State(Scope.Benchmark)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(jvmArgsAppend = FrameBenchmark.VECTOR_API)
public class FoxesBenchmark {
    private final Frame frame = Frame.of(Foxes.VIEWPORT.width(), Foxes.VIEWPORT.height());
    private Mirante engine;
    private Renderer renderer;
    private Foxes foxes;

    @Setup
    public void open() {
        engine = Mirante.create();
        renderer = engine.newRenderer();
        foxes = new Foxes(engine);
    }

    @TearDown
    public void close() {
        renderer.close();
        engine.close();
    }

    @Benchmark
    @Against("still")
    public Frame moving() {
        foxes.advance();
        return still();
    }

    @Benchmark
    public Frame still() {
        renderer.render(foxes.scene, foxes.view, RenderOptions.DEFAULT, frame);
        return frame;
    }
}
