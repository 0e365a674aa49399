package dev.mirante.formats.gltf;

import de.javagl.jgltf.impl.v2.Image;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Texture;
import dev.mirante.formats.image.Textures;
import dev.mirante.formats.mesh.Limit;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Decodes each image once, when a material first needs it. One that is missing or damaged is a warning. */
final class Images {
    private final Document document;
    private final Buffers buffers;
    private final Textures files = new Textures();
    private final Map<Integer, Optional<Texture>> byIndex = new HashMap<>();
    private final Map<Integer, Optional<Texture>> byView = new HashMap<>();

    Images(Document document, Buffers buffers) {
        this.document = document;
        this.buffers = buffers;
    }

    Optional<Texture> get(int index) {
        return document.finds("image", index) ? byIndex.computeIfAbsent(index, this::load) : Optional.empty();
    }

    private Optional<Texture> load(int index) {
        ModelFile file = document.file();
        Image image = document.get(document.gltf().getImages(), index, "image");
        String uri = image.getUri();
        if (image.getBufferView() != null) {
            return byView.computeIfAbsent(image.getBufferView(), view -> embedded(image, index));
        }
        return uri == null || Uris.isData(uri) ? embedded(image, index) : files.load(file, Uris.path(file, uri));
    }

    private Optional<Texture> embedded(Image image, int index) {
        ModelFile file = document.file();
        String label = "image " + index;
        Bytes bytes;
        try {
            bytes = image.getBufferView() == null && image.getUri() != null
                    ? Uris.data(file, image.getUri())
                    : buffers.view(image.getBufferView());
        } catch (FileException e) {
            file.warn(label + ": " + e.reason());
            return Optional.empty();
        }
        Limit.checkMemory(file, label, bytes.size());
        ByteBuffer content = bytes.read();
        return Textures.decode(
                file, label, new ByteArrayInputStream(content.array(), content.arrayOffset(), content.limit()));
    }
}
