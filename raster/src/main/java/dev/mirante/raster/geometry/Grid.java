package dev.mirante.raster.geometry;

/** The grid of subpixels to which vertices are snapped. Its origin is the viewport's top left corner; y runs down. */
public final class Grid {
    public static final int BITS = 8;

    /** The side of a pixel. */
    public static final int PIXEL = 1 << BITS;

    /**
     * Triangles are cut only where they reach this far from the origin. Differences of coordinates then fit an int, and
     * their products a long.
     */
    public static final int GUARD_BAND = 1 << 28;

    /** Adding this leaves a double's integer part, rounded to nearest, in its low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private Grid() {}

    /** Returns a length in whole pixels, rounded up. */
    public static int pixelsUpTo(int subpixels) {
        return (subpixels + PIXEL - 1) >> BITS;
    }

    /** Returns the nearest grid line to a coordinate within the guard band. */
    public static int snap(double subpixels) {
        return (int) Double.doubleToRawLongBits(subpixels + ROUNDER);
    }
}
