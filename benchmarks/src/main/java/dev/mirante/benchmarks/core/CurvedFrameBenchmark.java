package dev.mirante.benchmarks.core;

import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Draws a torus from within its hole at 1280 by 720, through curved lenses and, for scale, a perspective. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class CurvedFrameBenchmark {
    @Param({"perspective", "fisheye", "equirect"})
    public String projection = "perspective";

    private final Scene scene = Scene.of(Node.of(Shapes.torus(3, 1, 128), Material.DEFAULT));
    private final Frame frame = Frame.of(1280, 720);
    private final RenderOptions options = RenderOptions.DEFAULT.withSamples(1);
    private Mirante engine;
    private Renderer renderer;
    private View view;

    @Setup
    public void open() {
        engine = Mirante.create();
        renderer = engine.newRenderer();
        ViewRequest request = ViewRequest.of(Viewport.of(frame.width(), frame.height()))
                .withCamera(Spec.parse("fps position=0,0,0 yaw=0"))
                .withProjection(Spec.parse(projection));
        view = engine.view(request, scene);
    }

    @TearDown
    public void close() {
        renderer.close();
        engine.close();
    }

    @Benchmark
    public Frame draw() {
        renderer.render(scene, view, options, frame);
        return frame;
    }
}
