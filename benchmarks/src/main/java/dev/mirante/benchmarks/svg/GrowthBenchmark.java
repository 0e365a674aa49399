package dev.mirante.benchmarks.svg;

import dev.mirante.camera.NamedView;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Plane;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** First drawings of crowded shapes, and one concave polygon, at two sizes: ten times the parts should cost under 15 times. */
@State(Scope.Benchmark)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class GrowthBenchmark {
    /** A shape that is made anew for each drawing, so that the engine has kept nothing of it. */
    @State(Scope.Benchmark)
    public static class Fresh {
        @Param
        public Crowded shape;

        private Scene scene;

        @Setup(Level.Invocation)
        public void make(GrowthBenchmark benchmark) {
            scene = shape.of(shape == Crowded.HEAPED_BOXES ? benchmark.parts / 3 : benchmark.parts);
        }
    }

    @Param({"300", "3000"})
    public int parts;

    private Mirante engine;
    private Path spiral;

    @Setup
    public void open() throws IOException {
        engine = Mirante.create(EngineOptions.DEFAULT.withBackend("svg"));
        StringBuilder text = new StringBuilder();
        StringBuilder face = new StringBuilder("f");
        int half = 5 * parts;
        for (int i = 0; i < 2 * half; i++) {
            double angle = 0.1 * (i < half ? i : 2 * half - 1 - i);
            double radius = angle + (i < half ? 8 : 5);
            text.append("v " + radius * Math.cos(angle) + " " + radius * Math.sin(angle) + " 0\n");
            face.append(' ').append(i + 1);
        }
        spiral = Files.writeString(Files.createTempFile("spiral", ".obj"), text.append(face));
    }

    @TearDown
    public void close() throws IOException {
        engine.close();
        Files.delete(spiral);
    }

    /** The plate is cut, the boxes have no hidden lines, and the rest have them dashed. */
    @Benchmark
    public Drawing draw(Fresh fresh) {
        RenderOptions options = switch (fresh.shape) {
            case PERFORATED_PLATE -> RenderOptions.DEFAULT.withSections(List.of(Plane.of(0, -1, 0, 0.5)));
            case COPLANAR_BOXES, HEAPED_BOXES -> RenderOptions.DEFAULT;
            default -> RenderOptions.DEFAULT.withHiddenLines(HiddenLines.DASH);
        };
        return engine.draw(fresh.scene, NamedView.ISOMETRIC.fit(fresh.scene.bounds(), Viewport.of(1280, 720)), options);
    }

    /** Loads a spiral of ten corners for each part. */
    @Benchmark
    public Scene spiral() {
        return engine.load(spiral);
    }
}
