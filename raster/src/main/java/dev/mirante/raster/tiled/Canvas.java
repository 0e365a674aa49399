package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Where a tile's colours go: its place in the frame, or an array of its own. */
final class Canvas {
    int[] pixels;

    private int origin;
    private int stride = Visible.SIDE;

    Canvas(int[] pixels) {
        this.pixels = pixels;
    }

    void moveTo(FramePlan plan, Tile tile) {
        pixels = plan.target().pixels();
        origin = plan.indexInTarget(tile.left, tile.top);
        stride = plan.target().width();
    }

    /** Returns the index in {@link #pixels} for an index in the tile. */
    int index(int at) {
        return origin + (at >> Visible.SIDE_BITS) * stride + (at & (Visible.SIDE - 1));
    }

    /** Paints part of a row. */
    void fill(int at, int length, int color) {
        int from = index(at);
        Arrays.fill(pixels, from, from + length, color);
    }
}
