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
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Goes from an OBJ file to triangles with one index for each corner. Mirante also makes the normals that are missing,
 * which de.javagl:obj does not.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ObjBenchmark {
    @Param({"stanford-bunny", "sponza"})
    public String model;

    private final Formats formats = Formats.of(Plugins.discover(List.of()), Limits.DEFAULT);
    private Path file;

    @Setup
    public void prepare() {
        file = Models.find(model + ".obj");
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
