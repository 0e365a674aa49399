package dev.mirante.projection;

/**
 * A rectangle of a window, in pixels. The origin is the window's top left corner, y runs down, and pixel centres are
 * at +0.5.
 *
 * @param x the left edge
 * @param y the top edge
 * @param width the number of columns
 * @param height the number of rows
 */
public record Viewport(int x, int y, int width, int height) {
    /** Creates the viewport, which must hold at least one pixel. */
    public Viewport {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a viewport must be at least 1x1, not " + width + "x" + height);
        }
    }

    /** Returns the viewport that fills a window. */
    public static Viewport of(int width, int height) {
        return new Viewport(0, 0, width, height);
    }

    /** Returns width over height. */
    public double aspect() {
        return (double) width / height;
    }
}
