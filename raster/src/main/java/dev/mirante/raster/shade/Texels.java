package dev.mirante.raster.shade;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.core.spi.Srgb;
import dev.mirante.core.work.Cancellation;
import dev.mirante.raster.kernel.Pyramid;
import dev.mirante.raster.kernel.Sums;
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

    private static final int VARIANTS = 24;
    private static final Memo<@Nullable Texels[]> VARIANTS_OF = new Memo<>(() -> new Texels[VARIANTS]);

    final int[] values;

    private final Content content;
    private final long revision;
    private final boolean repeatsAcross;
    private final boolean repeatsDown;

    /** For each channel and byte of a pixel, its bits in a texel. */
    private final int[][] codes = new int[3][256];

    private Texels(TextureMap map, Content content) {
        this.content = content;
        revision = map.texture().revision();
        repeatsAcross = map.wrapU() == TextureMap.Wrap.REPEAT;
        repeatsDown = map.wrapV() == TextureMap.Wrap.REPEAT;
        Pyramid pyramid = new Pyramid();
        pyramid.set(map.texture().width(), map.texture().height());
        values = new int[pyramid.length()];
        for (int i = 0; i < 3 * 256; i++) {
            int level = i % 256;
            codes[i / 256][level] = Sums.encode(content == Content.COLOR ? Srgb.decode(level) : level / 255.0, i / 256);
        }
        int[] next = {0};
        Mipmaps.forEach(
                map.texture(),
                content == Content.COLOR,
                map.isMipmapped(),
                level -> layOut(level, pyramid.start(next[0]++)));
    }

    static Texels of(TextureMap map, Content content) {
        @Nullable Texels[] variants = VARIANTS_OF.of(map.texture());
        int variant = (content == Content.COLOR ? 0 : content == Content.NUMBERS ? 4 : 8)
                + (map.wrapU() == TextureMap.Wrap.REPEAT ? 2 : 0)
                + (map.wrapV() == TextureMap.Wrap.REPEAT ? 1 : 0)
                + (map.isMipmapped() ? 12 : 0);
        synchronized (variants) {
            Texels texels = variants[variant];
            if (texels == null || texels.revision != map.texture().revision()) {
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
            Cancellation.check();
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
