package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Shades;
import dev.mirante.raster.shade.Tile;

/** Where a tile's colours go: its place in the target, or arrays of its own. Places are indices in the tile. */
abstract class Canvas {
    private int origin;
    private int stride = Visible.SIDE;

    /** Takes up a tile's place in the target. */
    final void moveTo(FramePlan plan, Tile tile) {
        origin = plan.indexInTarget(tile.left, tile.top);
        stride = plan.target().width;
        useArraysOf(plan.target());
    }

    /** Returns the number of the pixel in the arrays for a place. */
    final int index(int at) {
        return origin + (at >> Visible.SIDE_BITS) * stride + (at & (Visible.SIDE - 1));
    }

    abstract void useArraysOf(Target target);

    /** Lets go of the target. */
    abstract void leave();

    /** Gives a canvas that has arrays of its own those that a target needs, and returns it. */
    abstract Canvas standingInFor(Target target);

    /** Returns how many channels of light are taken from shades. */
    abstract int channels();

    /** Paints part of a row with what shows where nothing is drawn. */
    abstract void clear(int at, int length, FramePlan plan);

    /** Paints part of a row with opaque colours. */
    abstract void put(Shades shades, int from, int at, int length);

    /** Lays one colour over a pixel by its alpha. */
    abstract void blend(Shades shades, int index, int at);

    /** Takes on the first pixels of another canvas of this class. Both have arrays of their own. */
    abstract void copy(Canvas other, int area);

    /** Paints part of a row with the mean of four canvases of this class. */
    abstract void resolve(Canvas[] samples, int at, int length);
}
