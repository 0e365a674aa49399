package dev.mirante.raster.kernel;

/**
 * Where a texture's mipmaps lie in one array. Each has a border of one texel, which spares any test for the edge. A
 * level's place is a formula and not a table, since each lane of a vector can be at another level.
 */
public final class Pyramid {
    int width;
    int height;

    /** The sum of a series that begins with the finest level's area, and falls to a quarter with each term. */
    int series;

    /** More than any level needs beyond its term of that series. */
    int slack;

    int lastLevel;

    public void set(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        series = Math.toIntExact(4L * width * height / 3 + 1);
        slack = Math.toIntExact(3L * width + 3L * height + 6);
        lastLevel = 31 - Integer.numberOfLeadingZeros(Math.max(width, height));
    }

    /** Returns the length of the array. */
    public int length() {
        return Math.toIntExact(series + (lastLevel + 1L) * slack);
    }

    /** Returns the index of the top left corner of a level's border. */
    public int start(int level) {
        return series - (series >> level >> level) + level * slack;
    }
}
