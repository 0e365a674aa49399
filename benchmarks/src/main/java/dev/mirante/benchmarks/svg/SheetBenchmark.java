package dev.mirante.benchmarks.svg;

import dev.mirante.benchmarks.raster.Generated;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.sheet.Sheet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Sheets of meshes of 100,000 triangles that the engine has not seen before. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SheetBenchmark {
    /** A part that is all features, and a form that has none. */
    public enum Model {
        PINS,
        BALL
    }

    @Param
    public Model model;

    @Param({"OVERALL", "FEATURES"})
    public Sheet.Dimensions dimensions;

    private Mirante engine;
    private Scene scene;

    @Setup
    public void open() {
        engine = Mirante.create(EngineOptions.DEFAULT.withBackend("svg"));
    }

    @Setup(Level.Invocation)
    public void make() {
        if (model == Model.BALL) {
            scene = Generated.lumpyBall(100_000);
            return;
        }
        scene = Scene.of(Node.of(Shapes.box(100, 4, 100), Material.DEFAULT));
        for (int i = 0; i < 100; i++) {
            scene.add(Node.of(Shapes.cylinder(3, 10, 250), Material.DEFAULT)
                    .setPosition(10 * (i % 10) - 45, 7, i - i % 10 - 45));
        }
    }

    @TearDown
    public void close() {
        engine.close();
    }

    @Benchmark
    public Drawing sheet() {
        return Sheet.DEFAULT.withDimensions(dimensions).draw(engine, scene);
    }
}
