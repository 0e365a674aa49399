package dev.mirante.raster.shade;

import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.core.spi.Srgb;
import dev.mirante.raster.kernel.Pyramid;
import dev.mirante.raster.kernel.Sums;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A texture's mipmaps, laid out for filtering. All rasterizers share them for as long as the texture lives. */
final class Texels {
    /** What is kept of a texture's pixels. */
    enum Content {
        COLOR,
        NUMBERS,
        /** The alpha alone, in the first channel. */
        ALPHA
    }

    private static final int VARIANTS = 12;
    private static final Map<Texture, @Nullable Texels[]> BY_TEXTURE = Collections.synchronizedMap(new WeakHashMap<>());

    final int[] values;

    private final Content content;
    private final boolean repeatsAcross;
    private final boolean repeatsDown;

    /** For each channel and byte of a pixel, its bits in a texel. */
    private final int[][] codes = new int[3][256];

    private Texels(TextureMap map, Content content) {
        this.content = content;
        repeatsAcross = map.wrapU() == TextureMap.Wrap.REPEAT;
        repeatsDown = map.wrapV() == TextureMap.Wrap.REPEAT;
        Pyramid pyramid = new Pyramid();
        pyramid.set(map.texture().width(), map.texture().height());
        values = new int[pyramid.length()];
        for (int i = 0; i < 3 * 256; i++) {
            int level = i % 256;
            codes[i / 256][level] = Sums.encode(content == Content.COLOR ? Srgb.decode(level) : level / 255.0, i / 256);
        }
        List<Mipmaps.Level> levels = Mipmaps.of(map.texture(), content == Content.COLOR);
        for (int level = 0; level < levels.size(); level++) {
            layOut(levels.get(level), pyramid.start(level));
        }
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
            return texels;
        }
    }

    private void layOut(Mipmaps.Level level, int start) {
        int width = level.width;
        int height = level.height;
        int[] row = new int[width + 2 + Pyramid.STRIP];
        for (int y = -1; y <= height; y++) {
            encodeRow(level, repeatsDown ? Math.floorMod(y, height) : Math.max(0, Math.min(height - 1, y)), row);
            row[0] = row[repeatsAcross ? width : 1];
            row[width + 1] = row[repeatsAcross ? 1 : width];
            for (int x = 0; x <= width; x += Pyramid.STRIP) {
                System.arraycopy(row, x, values, start + Pyramid.indexInLevel(x, y + 1, height), Pyramid.PITCH);
            }
        }
    }

    /** Writes a row's texels after the place of its left border. */
    private void encodeRow(Mipmaps.Level level, int y, int[] row) {
        int[] red = codes[0];
        int[] green = codes[1];
        int[] blue = codes[2];
        for (int x = 0; x < level.width; x++) {
            int pixel = level.pixels[y * level.width + x];
            row[x + 1] = content == Content.ALPHA
                    ? red[pixel >>> 24]
                    : red[(pixel >> 16) & 0xFF] | green[(pixel >> 8) & 0xFF] | blue[pixel & 0xFF];
        }
    }
}
