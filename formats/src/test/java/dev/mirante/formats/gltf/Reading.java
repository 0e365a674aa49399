package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.mirante.core.Limits;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec3;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** What the glTF tests share: a folder, and ways to read a draft and look at the result. */
abstract class Reading {
    private static final Plugins PLUGINS = Plugins.discover(List.of());

    @TempDir
    Path folder;

    final List<String> warnings = new ArrayList<>();
    Limits limits = Limits.DEFAULT;

    Path write(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Scene load(Path file) {
        return Formats.of(PLUGINS, limits).load(file, warnings::add);
    }

    Scene load(Draft draft) {
        return load(write("model.glb", draft.glb()));
    }

    /** Returns why a file is refused, which must be the reader's own words and not a failure of it. */
    String refusal(Path file) {
        FileException refusal = catchThrowableOfType(FileException.class, () -> load(file));
        assertThat(refusal).hasMessageStartingWith(file + ": ").hasMessageNotContaining("its reader failed");
        return refusal.reason();
    }

    String refusal(Draft draft) {
        return refusal(write("model.glb", draft.glb()));
    }

    static Part firstPart(Scene scene) {
        return scene.nodes().stream()
                .flatMap(node -> node.parts().stream())
                .findFirst()
                .orElseThrow();
    }

    Mesh mesh(Draft draft) {
        return firstPart(load(draft)).mesh();
    }

    static float[] values(Mesh mesh, Mesh.Attribute attribute) {
        float[] values = new float[mesh.get(attribute).remaining()];
        mesh.get(attribute).get(values);
        return values;
    }

    static int[] indices(Mesh mesh) {
        int[] indices = new int[mesh.indices().remaining()];
        mesh.indices().get(indices);
        return indices;
    }

    static void assertNear(Vec3 actual, double x, double y, double z) {
        assertThat(actual.distanceTo(new Vec3(x, y, z))).as("%s", actual).isLessThan(1e-6);
    }
}
