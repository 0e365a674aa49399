package dev.mirante.formats.gltf;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.text.Encodings;
import java.io.IOException;
import java.util.List;

/** Reads glTF. This class names no type of JglTF or Jackson, so they are loaded only when such a file is read. */
public final class GltfFormat implements ModelFormat {
    /** Members come in any order, and a long one can push the others out of a file's head. */
    private static final List<String> MEMBERS =
            List.of("\"asset\"", "\"accessors\"", "\"bufferviews\"", "\"buffers\"", "\"meshes\"", "\"scenes\"");

    @Override
    public String name() {
        return "gltf";
    }

    @Override
    public String description() {
        return "glTF 2.0 and GLB, with materials, cameras and lights";
    }

    @Override
    public List<String> extensions() {
        return List.of("gltf", "glb");
    }

    @Override
    public boolean recognizes(ModelFile file) {
        String text = Encodings.preview(file.head());
        return Container.isBinary(file)
                || (text.startsWith("{") && MEMBERS.stream().anyMatch(text::contains));
    }

    @Override
    public Scene read(ModelFile file) throws IOException {
        return SceneBuilder.read(file);
    }
}
