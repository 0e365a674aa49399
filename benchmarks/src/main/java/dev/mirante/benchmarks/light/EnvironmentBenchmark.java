package dev.mirante.benchmarks.light;

import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Preparing an environment of 2048 by 1024, timed as the first tiny picture in it. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class EnvironmentBenchmark {
    private static final int WIDTH = 2048;
    private static final int HEIGHT = 1024;

    private final float[] light = new float[3 * WIDTH * HEIGHT];
    private final Scene ball = Scene.of(Node.of(Shapes.sphere(1), Material.metallicRoughness(Color.WHITE)));
    private Mirante engine;

    @Setup
    public void open() {
        engine = Mirante.create();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < light.length; i++) {
            light[i] = random.nextFloat();
        }
    }

    @TearDown
    public void close() {
        engine.close();
    }

    @Benchmark
    public Frame prepare() {
        return engine.render(
                ball,
                engine.view(ViewRequest.of(Viewport.of(16, 16)), ball),
                RenderOptions.DEFAULT.withEnvironment(Environment.of(WIDTH, HEIGHT, light)));
    }
}
