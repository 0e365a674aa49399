package dev.mirante.raster.kernel;

import static dev.mirante.raster.kernel.Lookups.FRACTION_BITS;
import static dev.mirante.raster.kernel.Lookups.WHOLE;

/** Trilinear filtering in plain Java. */
final class ScalarTextureKernels implements TextureKernels {
    @Override
    public void findDetail(Lookups lookups) {
        for (int i = 0; i < lookups.count; i++) {
            // Positive floats sort as their bits do.
            int longer = Math.max(
                    Float.floatToRawIntBits(lookups.columnSteps[i]), Float.floatToRawIntBits(lookups.rowSteps[i]));
            int mantissa = (longer >> Lookups.MANTISSA_SHIFT) & (WHOLE - 1);
            int bulge = mantissa * (WHOLE - mantissa) * Lookups.LOG_BULGE;
            int detail = (longer + bulge - Lookups.BITS_OF_ONE) >> Lookups.LOG_OF_ROOT;
            lookups.fractionMasks[i] = detail > 0 ? lookups.maskWhenShrunk : lookups.maskWhenEnlarged;
            lookups.details[i] = Math.max(0, Math.min(lookups.coarsestDetail, detail));
        }
    }

    @Override
    public void findTaps(Lookups lookups, Taps taps) {
        findTexels(lookups, taps);
        splitShares(lookups, taps);
        split(taps.upperLeftWeights, taps.lowerLeftWeights, taps.downFractions, lookups.count);
        split(taps.upperLeftWeights, taps.upperRightWeights, taps.acrossFractions, lookups.count);
        split(taps.lowerLeftWeights, taps.lowerRightWeights, taps.acrossFractions, lookups.count);
    }

    private static void findTexels(Lookups lookups, Taps taps) {
        Pyramid pyramid = lookups.pyramid;
        int level = -1;
        int width = 0;
        int height = 0;
        int start = 0;
        for (int i = 0; i < lookups.count; i++) {
            if (lookups.details[i] >> FRACTION_BITS != level) {
                level = lookups.details[i] >> FRACTION_BITS;
                int tapped = Math.min(pyramid.lastLevel, level + taps.step);
                width = Math.max(1, pyramid.width >> tapped);
                height = Math.max(1, pyramid.height >> tapped);
                start = pyramid.start(tapped);
            }
            int mask = lookups.fractionMasks[i];
            int x = position(lookups.across[i], width, mask);
            int y = position(lookups.down[i], height, mask);
            taps.indices[i] = start + Pyramid.indexInLevel(x >> FRACTION_BITS, y >> FRACTION_BITS, height);
            taps.acrossFractions[i] = x & mask;
            taps.downFractions[i] = y & mask;
        }
    }

    /** Goes one texel on for the border, and half of one back to the centre before it if neighbours are blended. */
    private static int position(float coordinate, int size, int fractionMask) {
        long bits = Float.floatToRawIntBits(coordinate) & Lookups.COORDINATE_MASK;
        return (int) ((bits * size) >> (Lookups.COORDINATE_BITS - FRACTION_BITS))
                + WHOLE
                - (fractionMask & (WHOLE / 2));
    }

    private static void splitShares(Lookups lookups, Taps taps) {
        int[] details = lookups.details;
        int[] shares = taps.upperLeftWeights;
        int whenWhole = taps.shareWhenWhole();
        int perFraction = taps.sharePerFraction();
        int count = lookups.count;
        for (int i = 0; i < count; i++) {
            shares[i] = whenWhole + perFraction * (details[i] & (WHOLE - 1));
        }
    }

    /** Moves a fraction of each weight to a second one, so that no weight is lost to rounding. */
    private static void split(int[] first, int[] second, int[] fractions, int count) {
        for (int i = 0; i < count; i++) {
            second[i] = (first[i] * fractions[i]) >> FRACTION_BITS;
        }
        for (int i = 0; i < count; i++) {
            first[i] -= second[i];
        }
    }

    @Override
    public void addTaps(int[] texels, Taps taps, Sums sums) {
        int[][] fetched = sums.fetched;
        sums.fetch(texels, taps);
        for (int channel = sums.firstChannel; channel < sums.endChannel; channel++) {
            add(sums, channel, fetched[0], taps.upperLeftWeights);
            add(sums, channel, fetched[1], taps.upperRightWeights);
            add(sums, channel, fetched[2], taps.lowerLeftWeights);
            add(sums, channel, fetched[3], taps.lowerRightWeights);
        }
    }

    private static void add(Sums sums, int channel, int[] texels, int[] weights) {
        int[] values = sums.channels[channel];
        int shift = Sums.ROOT_BITS * channel;
        int count = sums.count;
        for (int i = 0; i < count; i++) {
            int root = (texels[i] >> shift) & Sums.LARGEST_ROOT;
            values[i] += root * root * weights[i];
        }
    }

    @Override
    public void finish(Sums sums, Triples values) {
        for (int channel = sums.firstChannel; channel < sums.endChannel; channel++) {
            toFloats(sums.channels[channel], values.get(channel), sums.count);
        }
    }

    private static void toFloats(int[] complete, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = (complete[i] >>> Sums.DROPPED_BITS) * Sums.UNIT;
        }
    }
}
