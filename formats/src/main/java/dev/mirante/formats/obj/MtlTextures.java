package dev.mirante.formats.obj;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Texture;
import dev.mirante.formats.image.Texels;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one model's materials work out from their textures, once however many of them share one. */
final class MtlTextures {
    private final Map<Texture, AlphaMode> alphaModes = new HashMap<>();
    private final Map<Texture, Boolean> normalMaps = new HashMap<>();
    private final Map<Masking, Texture> masked = new HashMap<>();

    private record Masking(@Nullable Texture color, Texture mask) {}

    AlphaMode alphaMode(Texture texture) {
        return alphaModes.computeIfAbsent(texture, Texels::alphaMode);
    }

    boolean looksLikeNormals(Texture texture) {
        return normalMaps.computeIfAbsent(texture, Texels::looksLikeNormals);
    }

    /** Each pairing is one more texture, which counts against the limits. */
    Texture masked(@Nullable Texture color, Texture mask, ModelFile library) {
        return masked.computeIfAbsent(new Masking(color, mask), pair -> Texels.masked(color, mask, library));
    }
}
