package dev.mirante.benchmarks.core;

import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Turns the text of a camera and a projection into a view that is fitted to a scene. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class RequestBenchmark {
    @Param({"perspective", "fisheye"})
    public String projection = "perspective";

    private final Plugins plugins = Plugins.discover(List.of());
    private final Scene scene = Scene.of(Node.of(Shapes.box(3, 2, 4), Material.DEFAULT));

    @Benchmark
    public View resolve() {
        return ViewRequest.of(Viewport.of(1920, 1080))
                .withCamera(Spec.parse("orbit azimuth=120 elevation=15"))
                .withProjection(Spec.parse(projection))
                .resolve(scene, plugins);
    }
}
