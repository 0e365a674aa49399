package dev.mirante.benchmarks.examples;

import dev.mirante.benchmarks.raster.FrameBenchmark;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Renderer;
import dev.mirante.examples.village.Game;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One frame of the village at 1280 by 720, in software on two threads: the walker, the clips, the director, the mirror
 * and the picture. The hero walks in circles before the square, with the mirror in sight. The text and the window's copy
 * to the screen are left out. For 30 frames a second it must take under 33 ms.
 */
@State(Scope.Thread)
@Warmup(iterations = 7, time = 4)
@Measurement(iterations = 3, time = 4)
@Fork(jvmArgsAppend = FrameBenchmark.VECTOR_API)
public class VillageBenchmark {
    private static final Viewport SIZE = Viewport.of(1280, 720);
    private static final int FRAMES_PER_CIRCLE = 120;

    private final Mirante engine =
            Mirante.create(EngineOptions.DEFAULT.withBackend("awt").withThreads(2));
    private final Renderer renderer = engine.newRenderer();
    private final Renderer mirrorRenderer = engine.newRenderer();
    private final Game game = new Game(mirrorRenderer, news -> {});
    private final Frame frame = Frame.of(SIZE.width(), SIZE.height());
    private int frames;

    @TearDown
    public void close() {
        mirrorRenderer.close();
        renderer.close();
        engine.close();
    }

    @Benchmark
    public Frame frame() {
        Angle turn = Angle.degrees(360.0 * frames++ / FRAMES_PER_CIRCLE);
        View view = game.advance(new Vec2(turn.cos(), turn.sin()), 1.0 / 30, SIZE);
        renderer.render(game.scene(), view, Game.LOOK, frame);
        return frame;
    }
}
