package dev.mirante.benchmarks.svg;

import dev.mirante.benchmarks.Models;
import dev.mirante.benchmarks.raster.Generated;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.nio.FloatBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Drawings in perspective with hidden lines dashed, from a loaded scene to joined polylines. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class HiddenLineBenchmark {
    private static final RenderOptions DASHED = RenderOptions.DEFAULT.withHiddenLines(HiddenLines.DASH);

    /** One generated shape at two sizes that show how the time grows, and a CAD part. */
    public enum Model {
        BALL_100K,
        BALL_1M,
        FANDISK
    }

    /** Updates every mesh before each drawing, so that the engine keeps nothing of it. */
    @State(Scope.Benchmark)
    public static class Forgetting {
        @Setup(Level.Invocation)
        public void updateMeshes(HiddenLineBenchmark benchmark) {
            for (Node node : benchmark.scene.nodes()) {
                for (Part part : node.parts()) {
                    FloatBuffer old = part.mesh().get(Mesh.Attribute.POSITION);
                    float[] positions = new float[old.remaining()];
                    old.get(positions);
                    part.mesh().update(Mesh.Attribute.POSITION, positions);
                }
            }
        }
    }

    @Param
    public Model model;

    private Mirante engine;
    private Scene scene;
    private View view;

    @Setup
    public void open() {
        engine = Mirante.create(EngineOptions.DEFAULT.withBackend("svg"));
        scene = switch (model) {
            case FANDISK -> engine.load(Models.find("fandisk.obj"));
            case BALL_100K -> Generated.lumpyBall(100_000);
            case BALL_1M -> Generated.lumpyBall(1_000_000);
        };
        view = NamedView.THREE_POINT.fit(scene.bounds(), Viewport.of(1920, 1080));
    }

    @TearDown
    public void close() {
        engine.close();
    }

    /** Includes welding the mesh and finding its edges. */
    @Benchmark
    public Drawing firstView(Forgetting unused) {
        return engine.draw(scene, view, DASHED);
    }

    /** Uses the edges that an earlier drawing found. */
    @Benchmark
    public Drawing nextView() {
        return engine.draw(scene, view, DASHED);
    }
}
