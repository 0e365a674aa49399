package dev.mirante.raster.shade;

import dev.mirante.core.scene.TextureMap;
import dev.mirante.raster.geometry.Grid;

/** Where each pixel of a batch lies on a texture, and how much of the texture it covers. */
final class Footprints {
    static final int CHANNELS = 6;

    /** The bits after the point in a wrapped coordinate. */
    static final int COORDINATE_BITS = 24;

    /** The bits after the point in a level of detail. */
    static final int DETAIL_BITS = 8;

    private static final int ONE = 1 << COORDINATE_BITS;

    private final float[] u = new float[Batch.CAPACITY];
    private final float[] uPerColumn = new float[Batch.CAPACITY];
    private final float[] uPerRow = new float[Batch.CAPACITY];
    private final float[] v = new float[Batch.CAPACITY];
    private final float[] vPerColumn = new float[Batch.CAPACITY];
    private final float[] vPerRow = new float[Batch.CAPACITY];

    final float[][] channels = {u, uPerColumn, uPerRow, v, vPerColumn, vPerRow};

    /** The coordinates, wrapped to lie from 0 to just under 1. */
    final int[] across = new int[Batch.CAPACITY];

    final int[] down = new int[Batch.CAPACITY];

    /** The binary logarithm of the number of texels from one pixel to the next. */
    final int[] detail = new int[Batch.CAPACITY];

    /** Works out the coordinates and the detail from the channels, given one over each pixel's sum of weights. */
    void locate(TextureMap map, float[] perSum, int n) {
        wrap(u, perSum, map.wrapU(), across, n);
        wrap(v, perSum, map.wrapV(), down, n);
        squareStep(uPerColumn, vPerColumn, perSum, n);
        squareStep(uPerRow, vPerRow, perSum, n);
        // A float's bits are its logarithm, to within 0.09, and positive floats sort as their bits do.
        int bitsOfOne = Float.floatToRawIntBits(1);
        for (int i = 0; i < n; i++) {
            int longer = Math.max(Float.floatToRawIntBits(uPerColumn[i]), Float.floatToRawIntBits(uPerRow[i]));
            detail[i] = (longer - bitsOfOne) >> (24 - DETAIL_BITS);
        }
    }

    private static void wrap(float[] coordinates, float[] perSum, TextureMap.Wrap wrap, int[] wrapped, int n) {
        Lanes.multiplyScaled(coordinates, perSum, ONE, n);
        if (wrap == TextureMap.Wrap.CLAMP) {
            Lanes.clamp(coordinates, 0, ONE - 1, n);
        }
        int mirrors = wrap == TextureMap.Wrap.MIRROR ? -1 : 0;
        for (int i = 0; i < n; i++) {
            int fixed = Grid.snap(coordinates[i]);
            int inOddTile = (fixed << (31 - COORDINATE_BITS)) >> 31;
            wrapped[i] = (fixed ^ (inOddTile & mirrors)) & (ONE - 1);
        }
    }

    /** Leaves in the first array the squared length of a step, from the numerators of its derivatives. */
    private static void squareStep(float[] du, float[] dv, float[] perSum, int n) {
        for (int i = 0; i < n; i++) {
            float square = perSum[i] * perSum[i];
            du[i] = (du[i] * du[i] + dv[i] * dv[i]) * (square * square);
        }
    }
}
