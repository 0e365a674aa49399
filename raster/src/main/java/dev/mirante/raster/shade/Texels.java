package dev.mirante.raster.shade;

import dev.mirante.core.pipeline.Mipmaps;
import dev.mirante.core.pipeline.Srgb;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A texture laid out for filtering. A texel is three linear values of 13 bits in one long, each with 8 bits of room
 * above it, so that one multiplication weighs all three. A border of wrapped texels spares any test for the edge.
 * Levels are laid out when first read, and all rasterizers share them for as long as the texture lives.
 */
final class Texels {
    /** What is kept of a texture's pixels. */
    enum Content {
        COLOR,
        NUMBERS,
        ALPHA
    }

    static final int LANE = 21;
    static final int FULL = (1 << 13) - 1;

    /** The value of a texel's lowest bit. */
    static final float UNIT = 1f / FULL;

    /** One in each lane. */
    static final long ONES = 1 | (1L << LANE) | (1L << (2 * LANE));

    private static final int VARIANTS = 12;
    private static final Map<Texture, @Nullable Texels[]> BY_TEXTURE = Collections.synchronizedMap(new WeakHashMap<>());

    /** One size. Its fields are final, so that a thread that sees it at all sees it whole. */
    static final class Level {
        final int width;
        final int height;
        final long[] texels;

        private Level(int width, int height, long[] texels) {
            this.width = width;
            this.height = height;
            this.texels = texels;
        }
    }

    private final Content content;
    private final boolean repeatsAcross;
    private final boolean repeatsDown;
    private final @Nullable Level[] levels;
    private List<Mipmaps.Level> mipmaps = List.of();

    private Texels(TextureMap map, Content content) {
        this.content = content;
        repeatsAcross = map.wrapU() == TextureMap.Wrap.REPEAT;
        repeatsDown = map.wrapV() == TextureMap.Wrap.REPEAT;
        int longerSide = Math.max(map.texture().width(), map.texture().height());
        levels = new Level[Integer.SIZE - Integer.numberOfLeadingZeros(longerSide)];
    }

    static Texels of(TextureMap map, Content content) {
        @Nullable Texels[] variants = BY_TEXTURE.computeIfAbsent(map.texture(), unused -> new Texels[VARIANTS]);
        int variant = (content == Content.COLOR ? 0 : content == Content.NUMBERS ? 4 : 8)
                + (map.wrapU() == TextureMap.Wrap.REPEAT ? 2 : 0)
                + (map.wrapV() == TextureMap.Wrap.REPEAT ? 1 : 0);
        synchronized (variants) {
            Texels texels = variants[variant];
            if (texels == null) {
                texels = new Texels(map, content);
                variants[variant] = texels;
            }
            return texels.prepared(map.texture());
        }
    }

    private Texels prepared(Texture texture) {
        if (mipmaps.isEmpty()) {
            mipmaps = Mipmaps.of(texture, content == Content.COLOR);
        }
        return this;
    }

    int lastLevel() {
        return levels.length - 1;
    }

    Level level(int index) {
        Level level = levels[index];
        return level != null ? level : layOut(index);
    }

    private synchronized Level layOut(int index) {
        Level level = levels[index];
        if (level == null) {
            level = withBorder(mipmaps.get(index));
            levels[index] = level;
        }
        return level;
    }

    private Level withBorder(Mipmaps.Level source) {
        int width = source.width;
        int height = source.height;
        int stride = width + 2;
        long[] texels = new long[Math.multiplyExact(stride, height + 2)];
        long[] table = table();
        for (int y = 0; y < height; y++) {
            int first = (y + 1) * stride + 1;
            for (int x = 0; x < width; x++) {
                int pixel = source.pixels[y * width + x];
                texels[first + x] = content == Content.ALPHA
                        ? table[pixel >>> 24] << (2 * LANE)
                        : (table[(pixel >> 16) & 0xFF] << (2 * LANE))
                                | (table[(pixel >> 8) & 0xFF] << LANE)
                                | table[pixel & 0xFF];
            }
            texels[first - 1] = texels[repeatsAcross ? first + width - 1 : first];
            texels[first + width] = texels[repeatsAcross ? first : first + width - 1];
        }
        System.arraycopy(texels, (repeatsDown ? height : 1) * stride, texels, 0, stride);
        System.arraycopy(texels, (repeatsDown ? 1 : height) * stride, texels, (height + 1) * stride, stride);
        return new Level(width, height, texels);
    }

    private long[] table() {
        long[] table = new long[256];
        for (int i = 0; i < table.length; i++) {
            table[i] = Math.round(FULL * (content == Content.COLOR ? Srgb.decode(i) : i / 255.0));
        }
        return table;
    }
}
