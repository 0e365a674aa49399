package dev.mirante.benchmarks.formats;

import de.javagl.obj.Obj;
import de.javagl.obj.ObjReader;
import de.javagl.obj.ObjUtils;
import dev.mirante.benchmarks.Against;
import dev.mirante.benchmarks.Models;
import dev.mirante.core.Limits;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Goes from an OBJ file to triangles with one index for each corner. The terrain has normals and texture coordinates.
 * For the other two Mirante also makes normals, which de.javagl:obj does not.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ObjBenchmark {
    private static final int SIDE = 200;

    @Param({"terrain", "stanford-bunny", "sponza"})
    public String model;

    private final Formats formats = Formats.of(Plugins.discover(List.of()), Limits.DEFAULT);
    private Path file;

    @Setup
    public void prepare() throws IOException {
        file = model.equals("terrain") ? writeTerrain() : Models.find(model + ".obj");
    }

    private static Path writeTerrain() throws IOException {
        Path terrain = Files.createTempFile("terrain", ".obj");
        terrain.toFile().deleteOnExit();
        try (Formatter out = new Formatter(Files.newBufferedWriter(terrain), Locale.ROOT)) {
            for (int row = 0; row < SIDE; row++) {
                for (int column = 0; column < SIDE; column++) {
                    double u = (double) column / SIDE;
                    double v = (double) row / SIDE;
                    double slope = Math.cos(9 * u);
                    out.format("v %f %f %f%nvt %f %f%n", 9 * u, Math.sin(9 * u), 9 * v, u, v);
                    out.format("vn %f %f 0%n", -slope / Math.hypot(slope, 1), 1 / Math.hypot(slope, 1));
                }
            }
            String face = "f %1$d/%1$d/%1$d %2$d/%2$d/%2$d %3$d/%3$d/%3$d%n";
            for (int a = 1; a < SIDE * (SIDE - 1); a++) {
                if (a % SIDE != 0) {
                    out.format(face, a, a + SIDE, a + 1);
                    out.format(face, a + 1, a + SIDE, a + SIDE + 1);
                }
            }
        }
        return terrain;
    }

    @Benchmark
    @Against("javagl")
    public Scene mirante() {
        return formats.load(file, warning -> {});
    }

    @Benchmark
    public Obj javagl() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ObjUtils.convertToRenderable(ObjReader.read(in));
        }
    }
}
