package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Image;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Decodes each image once, when a material first needs it. One that is missing or damaged is a warning. */
final class Images {
    private final Document document;
    private final Buffers buffers;
    private final Map<Integer, Optional<Texture>> byIndex = new HashMap<>();
    private final Map<Integer, Integer> firstOfView = new HashMap<>();
    private final Set<Integer> expected = new HashSet<>();

    Images(Document document, Buffers buffers) {
        this.document = document;
        this.buffers = buffers;
    }

    /** Returns the image that a texture shows: its plain one, or else one in a format that an extension allows. */
    OptionalInt sourceOf(int texture) {
        JsonNode json = document.tree().path("textures").path(texture);
        return Stream.of(json, Extension.WEBP.in(json), Extension.BASIS.in(json))
                .map(holder -> holder.path("source"))
                .filter(JsonNode::isInt)
                .mapToInt(JsonNode::intValue)
                .findFirst();
    }

    /** Counts by their headers the pictures that a material names, so that too many are refused before any is decoded. */
    void expect(JsonNode material) {
        for (Map.Entry<String, JsonNode> member : material.properties()) {
            JsonNode texture = member.getValue().path("index");
            if (member.getKey().endsWith("Texture") && texture.isInt()) {
                sourceOf(texture.intValue()).ifPresent(this::expect);
            } else {
                expect(member.getValue());
            }
        }
    }

    private void expect(int index) {
        if (document.tree().path("images").path(index).isObject() && expected.add(index)) {
            ModelFile file = document.file();
            Image image = describe(index);
            if (isEmbedded(image)) {
                file.expectTexture(label(image, index), () -> open(image));
            } else {
                file.expectTexture(Uris.path(file, image.getUri()));
            }
        }
    }

    Optional<Texture> get(int index) {
        return document.finds("image", index) ? byIndex.computeIfAbsent(index, this::load) : Optional.empty();
    }

    private Optional<Texture> load(int index) {
        ModelFile file = document.file();
        Image image = describe(index);
        return isEmbedded(image)
                ? file.texture(label(image, index), () -> open(image))
                : file.texture(Uris.path(file, image.getUri()));
    }

    private Image describe(int index) {
        return document.get(document.gltf().getImages(), index, "image");
    }

    private static boolean isEmbedded(Image image) {
        return image.getBufferView() != null || image.getUri() == null || Uris.isData(image.getUri());
    }

    /** Images on one buffer view share a label, and so one texture. */
    private String label(Image image, int index) {
        Integer view = image.getBufferView();
        return "image " + (view == null ? index : firstOfView.computeIfAbsent(view, unused -> index));
    }

    private InputStream open(Image image) throws IOException {
        try {
            return (image.getBufferView() == null && image.getUri() != null
                            ? Uris.data(document.file(), image.getUri())
                            : buffers.view(image.getBufferView()))
                    .open();
        } catch (FileException e) {
            throw new IOException(e.reason(), e);
        }
    }
}
