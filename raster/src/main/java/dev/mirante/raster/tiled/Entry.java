package dev.mirante.raster.tiled;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.geometry.ScreenTriangle;

/** Something to draw in some tiles: a whole cluster, or one screen triangle. One object carries entry after entry. */
final class Entry {
    static final int NO_CLUSTER = -1;

    private static final int HEADER = 7;
    static final int MOST_INTS = HEADER + ScreenTriangle.INTS;

    /** No pixel of the entry is nearer than this, which is an int that sorts as the nearness does. */
    int nearest;

    /** The first and last columns and rows of the viewport that it may touch. */
    int left;

    int top;
    int right;
    int bottom;

    /** A triangle's id, or the first id of a cluster's instance. */
    int id;

    int cluster;

    /** Sets the pixels from bounds on the grid, and returns whether any of them is in the viewport. */
    boolean setBounds(int minX, int minY, int maxX, int maxY, Screen screen) {
        left = Math.max(0, minX >> Grid.BITS);
        top = Math.max(0, minY >> Grid.BITS);
        right = Math.min(screen.width - 1, maxX >> Grid.BITS);
        bottom = Math.min(screen.height - 1, maxY >> Grid.BITS);
        return left <= right && top <= bottom;
    }

    /** Writes this entry, and returns the index after it. */
    int store(int[] to, int at) {
        to[at] = nearest;
        to[at + 1] = left;
        to[at + 2] = top;
        to[at + 3] = right;
        to[at + 4] = bottom;
        to[at + 5] = id;
        to[at + 6] = cluster;
        return at + HEADER;
    }

    /** Becomes an entry that was stored, and returns the index after it. */
    int load(int[] from, int at) {
        nearest = nearestAt(from, at);
        left = from[at + 1];
        top = from[at + 2];
        right = from[at + 3];
        bottom = from[at + 4];
        id = from[at + 5];
        cluster = from[at + 6];
        return at + HEADER;
    }

    static int nearestAt(int[] stored, int at) {
        return stored[at];
    }
}
