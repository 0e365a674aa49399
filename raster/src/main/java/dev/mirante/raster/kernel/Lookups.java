package dev.mirante.raster.kernel;

/** Where each pixel of a batch lies on a texture, and how the texture is filtered there. */
public final class Lookups {
    /** A coordinate is the fractional part of a float from 2 to 4, and so that float's lowest bits. */
    static final int COORDINATE_BITS = 22;

    static final int COORDINATE_MASK = (1 << COORDINATE_BITS) - 1;

    /** The bits after the point in a level of detail, and in a position among texels. */
    static final int FRACTION_BITS = 8;

    static final int WHOLE = 1 << FRACTION_BITS;
    static final int BITS_OF_ONE = Float.floatToRawIntBits(1);

    /** A float's bits are nearly its logarithm. This shift halves that, and leaves the fraction's bits. */
    static final int LOG_OF_ROOT = 24 - FRACTION_BITS;

    /** They fall short by 0.35 m (1 - m) for a mantissa m. This is that factor, where m has its first eight bits. */
    static final int LOG_BULGE = 45;

    static final int MANTISSA_SHIFT = 23 - FRACTION_BITS;

    public final float[] across;
    public final float[] down;

    /** The squared distance in texels to the next pixel on the right, and to the next one below. */
    public final float[] columnSteps;

    public final float[] rowSteps;
    public int count;

    /** The level of detail, and the bits of a position's fraction that count: none to take the nearest texel. */
    final int[] details;

    final int[] fractionMasks;

    final Pyramid pyramid = new Pyramid();
    int coarsestDetail;
    int maskWhenEnlarged;
    int maskWhenShrunk;

    public Lookups(int capacity) {
        across = new float[capacity];
        down = new float[capacity];
        columnSteps = new float[capacity];
        rowSteps = new float[capacity];
        details = new int[capacity];
        fractionMasks = new int[capacity];
    }

    public void setLevels(int width, int height, boolean mipmapped) {
        pyramid.set(width, height);
        coarsestDetail = mipmapped ? pyramid.lastLevel << FRACTION_BITS : 0;
    }

    public void setLinear(boolean whenEnlarged, boolean whenShrunk) {
        maskWhenEnlarged = whenEnlarged ? WHOLE - 1 : 0;
        maskWhenShrunk = whenShrunk ? WHOLE - 1 : 0;
    }

    /** Returns whether any of the details that were found needs a second level. */
    public boolean anyBetweenLevels() {
        for (int i = 0; i < count; i++) {
            if ((details[i] & (WHOLE - 1)) != 0) {
                return true;
            }
        }
        return false;
    }
}
