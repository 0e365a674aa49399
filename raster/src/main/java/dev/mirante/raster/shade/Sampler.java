package dev.mirante.raster.shade;

import dev.mirante.core.pipeline.Mipmaps;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.raster.kernel.Triples;

/** Reads a texture for each pixel of a batch, trilinearly and in integers. Values come in {@link Texels#UNIT}s. */
final class Sampler {
    private static final int WEIGHT_BITS = 8;
    private static final int WHOLE = 1 << WEIGHT_BITS;
    private static final long VALUE_BITS = Texels.FULL * Texels.ONES;
    private static final long HALVES = WHOLE / 2 * Texels.ONES;

    private final Batch batch;
    private final Triples values = new Triples(Batch.CAPACITY);

    Sampler(Batch batch) {
        this.batch = batch;
    }

    /** Returns red, green and blue, which last until the next call. */
    Triples sample(Look look, Slot slot) {
        return sample(look, look.map(slot), Mipmaps.isColor(slot) ? Texels.Content.COLOR : Texels.Content.NUMBERS);
    }

    float[] sampleAlpha(Look look) {
        return sample(look, look.map(Slot.BASE_COLOR), Texels.Content.ALPHA).x;
    }

    private Triples sample(Look look, TextureMap map, Texels.Content content) {
        Texels texels = Texels.of(map, content);
        Footprints footprints = batch.footprints[look.placingOf(map)];
        int coarsest = map.isMipmapped() ? texels.lastLevel() << Footprints.DETAIL_BITS : 0;
        int whenEnlarged = weightMask(map.magnification());
        int whenShrunk = weightMask(map.minification());
        int n = batch.size;
        for (int i = 0; i < n; i++) {
            int u = footprints.across[i];
            int v = footprints.down[i];
            int weightMask = footprints.detail[i] > 0 ? whenShrunk : whenEnlarged;
            int detail = Math.max(0, Math.min(coarsest, footprints.detail[i]));
            int level = detail >> Footprints.DETAIL_BITS;
            long texel = bilinear(texels.level(level), u, v, weightMask);
            if (detail % WHOLE != 0) {
                texel = blend(texel, bilinear(texels.level(level + 1), u, v, weightMask), detail & (WHOLE - 1));
            }
            values.x[i] = (int) (texel >> (2 * Texels.LANE));
            values.y[i] = (int) (texel >> Texels.LANE) & Texels.FULL;
            values.z[i] = (int) texel & Texels.FULL;
        }
        return values;
    }

    /** Taking the nearest texel is filtering with the weights cleared. */
    private static int weightMask(TextureMap.Filter filter) {
        return filter == TextureMap.Filter.LINEAR ? WHOLE - 1 : 0;
    }

    private static long bilinear(Texels.Level level, int u, int v, int weightMask) {
        // One texel on for the border, and half of one back to the centre before it if neighbours are blended.
        int offset = WHOLE - (weightMask & (WHOLE / 2));
        int x = (int) (((long) u * level.width) >> (Footprints.COORDINATE_BITS - WEIGHT_BITS)) + offset;
        int y = (int) (((long) v * level.height) >> (Footprints.COORDINATE_BITS - WEIGHT_BITS)) + offset;
        long[] texels = level.texels;
        int stride = level.width + 2;
        int at = (y >> WEIGHT_BITS) * stride + (x >> WEIGHT_BITS);
        long upper = blend(texels[at], texels[at + 1], x & weightMask);
        long lower = blend(texels[at + stride], texels[at + stride + 1], x & weightMask);
        return blend(upper, lower, y & weightMask);
    }

    /** A lane of the difference may borrow from the next, but the sum pays that back. */
    private static long blend(long a, long b, int weightOfB) {
        return (((a << WEIGHT_BITS) + (b - a) * weightOfB + HALVES) >>> WEIGHT_BITS) & VALUE_BITS;
    }
}
