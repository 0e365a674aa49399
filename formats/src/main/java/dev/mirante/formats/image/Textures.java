package dev.mirante.formats.image;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The textures of one model, each read once. One that is missing or damaged is a warning; one that passes the limit
 * refuses the model.
 */
public final class Textures {
    private final Map<Path, Optional<Texture>> byFile = new HashMap<>();
    private final IdentityHashMap<Texture, Material.AlphaMode> alphaModes = new IdentityHashMap<>();

    /** Starts with none. */
    public Textures() {}

    /** Reads the texture that a file refers to. */
    public Optional<Texture> load(ModelFile referrer, String reference) {
        String label = "texture '" + reference + "'";
        ModelFile file;
        try {
            file = referrer.resolve(reference);
        } catch (FileException e) {
            return missing(referrer, label, e.reason());
        }
        try (InputStream in = file.open()) {
            Path key = file.path().toRealPath();
            Optional<Texture> texture = byFile.containsKey(key) ? byFile.get(key) : decode(referrer, label, in);
            byFile.put(key, texture);
            return texture;
        } catch (IOException e) {
            return missing(referrer, label, FileException.of(file.path(), e).reason());
        }
    }

    /** Reads a texture from a stream, which a label names in messages. */
    public static Optional<Texture> decode(ModelFile model, String label, InputStream in) {
        try {
            return Optional.of(ImageDecoder.decode(in, model, label));
        } catch (IOException e) {
            return missing(model, label, FileException.of(model.path(), e).reason());
        }
    }

    /** Returns what a texture's alpha seems meant for, where the file does not say. */
    public Material.AlphaMode alphaMode(Texture texture) {
        return alphaModes.computeIfAbsent(texture, Texels::alphaMode);
    }

    private static Optional<Texture> missing(ModelFile model, String label, String reason) {
        model.warn(label + ": " + reason);
        return Optional.empty();
    }
}
