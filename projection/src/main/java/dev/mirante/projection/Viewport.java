package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;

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

    /** Returns the window position of the top left corner. */
    public Vec2 origin() {
        return new Vec2(x, y);
    }

    /** Returns the window position of the centre. */
    public Vec2 center() {
        return new Vec2(x + width / 2.0, y + height / 2.0);
    }

    /** Returns whether a window position lies inside or on the border. */
    public boolean contains(Vec2 position) {
        Vec2 local = position.minus(origin());
        return local.x() >= 0 && local.x() <= width && local.y() >= 0 && local.y() <= height;
    }

    /** Returns the window position of normalized device coordinates, which run from -1 to 1 with y up. */
    public Vec2 toWindow(Vec2 ndc) {
        return center().plus(new Vec2(ndc.x() * width / 2, -ndc.y() * height / 2));
    }

    /** Returns the normalized device coordinates of a window position. */
    public Vec2 toNdc(Vec2 position) {
        Vec2 offset = position.minus(center());
        return new Vec2(2 * offset.x() / width, -2 * offset.y() / height);
    }

    /** Returns the matrix from normalized device coordinates to window position, and depth from 0 to 1. */
    public Mat4 windowFromNdc() {
        return Mat4.ofRows(
                new Vec4(width / 2.0, 0, 0, center().x()),
                new Vec4(0, -height / 2.0, 0, center().y()),
                new Vec4(0, 0, 0.5, 0.5),
                new Vec4(0, 0, 0, 1));
    }

    /** Returns the size and the corner, as in {@code 640x480 at 0,0}. */
    @Override
    public String toString() {
        return width + "x" + height + " at " + x + "," + y;
    }
}
