package dev.mirante.raster.kernel;

import java.util.Arrays;

/**
 * Weighted sums of texels. A texel holds three linear values as square roots of ten bits each, which keeps dark colours
 * apart as sRGB does, but takes one multiplication to decode.
 */
public final class Sums {
    static final int ROOT_BITS = 10;
    static final int LARGEST_ROOT = (1 << ROOT_BITS) - 1;

    /** A complete sum has 31 bits. Dropping these leaves what a float holds exactly. */
    static final int DROPPED_BITS = 8;

    /** What a sum without those bits is multiplied by. */
    static final float UNIT = 1f / ((LARGEST_ROOT * LARGEST_ROOT) << (Taps.WEIGHT_BITS - DROPPED_BITS));

    /** Neighbouring lookups mostly share their lines of the cache. */
    private static final int LOOKUPS_PER_PREFETCH = 4;

    final int[][] channels;

    /** Room for the four texels of each tap. */
    final int[][] fetched;

    private final Prefetcher prefetcher = new Prefetcher();

    int firstChannel;
    int endChannel;
    int count;

    public Sums(int capacity) {
        channels = new int[3][capacity];
        fetched = new int[4][capacity];
    }

    /** Returns the bits of a texel that hold a value from 0 to 1 in a channel. */
    public static int encode(double value, int channel) {
        return (int) Math.round(LARGEST_ROOT * Math.sqrt(value)) << (ROOT_BITS * channel);
    }

    void fetch(int[] texels, Taps taps) {
        int[] indices = taps.indices;
        prefetcher.load(texels, indices, count, LOOKUPS_PER_PREFETCH);
        int[] upperLeft = fetched[0];
        int[] upperRight = fetched[1];
        int[] lowerLeft = fetched[2];
        int[] lowerRight = fetched[3];
        for (int i = 0; i < count; i++) {
            int at = indices[i];
            upperLeft[i] = texels[at];
            upperRight[i] = texels[at + 1];
            lowerLeft[i] = texels[at + Pyramid.PITCH];
            lowerRight[i] = texels[at + Pyramid.PITCH + 1];
        }
    }

    /** Begins so many sums in each channel from a first up to an end. */
    public void begin(int first, int end, int newCount) {
        firstChannel = first;
        endChannel = end;
        count = newCount;
        for (int channel = first; channel < end; channel++) {
            Arrays.fill(channels[channel], 0, count, 0);
        }
    }
}
