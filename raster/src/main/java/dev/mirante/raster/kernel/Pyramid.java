package dev.mirante.raster.kernel;

/**
 * Where a texture's mipmaps lie in one array. Each has a border of one texel, which spares any test for the edge, and is
 * cut into narrow upright strips, so that texels above each other are as near in memory as those side by side. A strip
 * repeats the first column of the next. A level's place is a formula and not a table, since each lane of a vector can be
 * at another level.
 */
public final class Pyramid {
    static final int STRIP_BITS = 3;

    /** The columns that a strip has to itself. */
    public static final int STRIP = 1 << STRIP_BITS;

    /** The distance in the array from a texel to the one below. */
    public static final int PITCH = STRIP + 1;

    int width;
    int height;

    /** The sum of a series that begins with the finest level's size, and falls to a quarter with each term. */
    int series;

    /** More than any level needs beyond its term of that series. */
    int slack;

    int lastLevel;

    public void set(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        series = Math.toIntExact(3L * width * height / 2 + 1);
        slack = Math.toIntExact(4L * width + 11L * height + 32);
        lastLevel = 31 - Integer.numberOfLeadingZeros(Math.max(width, height));
    }

    /** Returns the length of the array. */
    public int length() {
        return Math.toIntExact(series + (lastLevel + 1L) * slack);
    }

    /** Returns the index of a level's first texel. */
    public int start(int level) {
        return series - (series >> level >> level) + level * slack;
    }

    /** Returns a texel's index in a level of some height. Its column and row count from the border's corner. */
    public static int indexInLevel(int column, int row, int height) {
        return ((column >> STRIP_BITS) * (height + 2) + row) * PITCH + (column & (STRIP - 1));
    }
}
