package dev.mirante.raster.shade;

import dev.mirante.core.scene.TextureMap;
import dev.mirante.raster.kernel.Lookups;
import dev.mirante.raster.kernel.Taps;
import dev.mirante.raster.kernel.TextureKernels;

/** Which texels each pixel of a batch takes, and how much of each. All maps that lie alike on a surface share these. */
final class Footprints {
    static final int CHANNELS = 6;

    /** Adding this to a small float, and taking it away again, rounds it to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    /** The greatest coordinate that does not wrap round to zero. */
    private static final float NEARLY_ONE = 1 - 0x1p-22f;

    final Taps finer = new Taps(Batch.CAPACITY, false);
    final Taps coarser = new Taps(Batch.CAPACITY, true);
    boolean blendsLevels;

    private final Lookups lookups = new Lookups(Batch.CAPACITY);
    private final float[] vPerColumn = new float[Batch.CAPACITY];
    private final float[] vPerRow = new float[Batch.CAPACITY];

    /** Each coordinate and the numerators of its two derivatives, until {@link #locate} works on them in place. */
    final float[][] channels = {lookups.across, lookups.columnSteps, lookups.rowSteps, lookups.down, vPerColumn, vPerRow
    };

    /** Works out the lookups from the channels, given one over each pixel's sum of weights. */
    void locate(TextureMap map, float[] perSum, int n) {
        wrap(lookups.across, perSum, map.wrapU(), n);
        wrap(lookups.down, perSum, map.wrapV(), n);
        squareStep(lookups.columnSteps, vPerColumn, perSum, n);
        squareStep(lookups.rowSteps, vPerRow, perSum, n);
        lookups.count = n;
    }

    void findTaps(TextureMap map, TextureKernels kernels) {
        lookups.setLevels(map.texture().width(), map.texture().height(), map.isMipmapped());
        lookups.setLinear(
                map.magnification() == TextureMap.Filter.LINEAR, map.minification() == TextureMap.Filter.LINEAR);
        kernels.findDetail(lookups);
        blendsLevels = lookups.anyBetweenLevels();
        kernels.findTaps(lookups, finer);
        if (blendsLevels) {
            kernels.findTaps(lookups, coarser);
        }
    }

    /** Leaves numbers from 2 to 4, whose fractional parts are the wrapped coordinates. */
    private static void wrap(float[] coordinates, float[] perSum, TextureMap.Wrap wrap, int n) {
        switch (wrap) {
            case REPEAT -> repeat(coordinates, perSum, n);
            case MIRROR -> mirror(coordinates, perSum, n);
            case CLAMP -> {
                Loops.multiply(coordinates, perSum, n);
                Loops.clampAndAdd(coordinates, NEARLY_ONE, 3, n);
            }
        }
    }

    private static void repeat(float[] coordinates, float[] perSum, int n) {
        for (int i = 0; i < n; i++) {
            coordinates[i] = fromNearestWhole(coordinates[i] * perSum[i]) + 3;
        }
    }

    private static void mirror(float[] coordinates, float[] perSum, int n) {
        for (int i = 0; i < n; i++) {
            coordinates[i] = Math.abs(fromNearestWhole(coordinates[i] * perSum[i] * 0.5f)) * (2 * NEARLY_ONE) + 3;
        }
    }

    private static float fromNearestWhole(float value) {
        return value - (value + ROUNDER - ROUNDER);
    }

    /** Leaves in the first array the squared length of a step, from the numerators of its derivatives. */
    private static void squareStep(float[] du, float[] dv, float[] perSum, int n) {
        for (int i = 0; i < n; i++) {
            float square = perSum[i] * perSum[i];
            du[i] = (du[i] * du[i] + dv[i] * dv[i]) * (square * square);
        }
    }
}
