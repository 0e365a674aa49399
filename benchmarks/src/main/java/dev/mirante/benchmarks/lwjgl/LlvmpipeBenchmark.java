package dev.mirante.benchmarks.lwjgl;

import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.mirante.backend.lwjgl.context.Context;
import dev.mirante.backend.lwjgl.context.ContextSource;
import dev.mirante.backend.lwjgl.draw.Baseline;
import dev.mirante.backend.lwjgl.draw.GlRenderer;
import dev.mirante.backend.lwjgl.draw.TilePainter;
import dev.mirante.benchmarks.Against;
import dev.mirante.benchmarks.Missing;
import dev.mirante.benchmarks.raster.Flight;
import dev.mirante.benchmarks.raster.Workload;
import dev.mirante.camera.View;
import dev.mirante.core.MiranteException;
import dev.mirante.core.surface.SurfaceJob;
import java.util.function.Consumer;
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

/**
 * The rasterizer's frames on Mesa's llvmpipe, from clearing to {@code glFinish}, with static buffers and no read-back.
 * Like the rasterizer, llvmpipe takes one thread for each processor.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--enable-native-access=ALL-UNNAMED")
public class LlvmpipeBenchmark {
    @Param
    public Workload workload;

    private Context context;
    private Flight flight;
    private Consumer<View> painter;

    @Setup
    public void open(BenchmarkParams method) {
        flight = workload.create();
        context = enterLlvmpipe();
        if (method.getBenchmark().endsWith("minimal")) {
            painter = new MinimalRenderer(flight, Flight.FULL_HD)::draw;
        } else {
            Baseline.apply();
            TilePainter backend = new TilePainter(TilePainter.LARGEST_TILE);
            painter = view -> backend.paint(SurfaceJob.of(flight.scene(), view, flight.options()));
        }
    }

    private static Context enterLlvmpipe() {
        Context context;
        try {
            context = ContextSource.AUTO.open();
        } catch (MiranteException e) {
            throw new Missing("llvmpipe is needed: " + e.getMessage());
        }
        context.enter();
        String driver = String.valueOf(glGetString(GL_RENDERER));
        if (!driver.contains("llvmpipe")) {
            throw new Missing("llvmpipe is needed, not " + driver + ": with Mesa, set LIBGL_ALWAYS_SOFTWARE=1");
        }
        return context;
    }

    @TearDown
    public void close() {
        GlRenderer.checkErrors();
        context.leave();
        context.destroy();
    }

    /** Mirante's OpenGL backend, which can draw any scene. */
    @Benchmark
    @Against("minimal")
    public void backend() {
        frame();
    }

    /** A program that can draw only this scene. */
    @Benchmark
    public void minimal() {
        frame();
    }

    private void frame() {
        painter.accept(flight.advance(Flight.FULL_HD));
        glFinish();
    }
}
