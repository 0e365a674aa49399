package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;

/** Finds where the value changes in the rows of a tile. It takes each row to be much like the one before. */
final class RunFinder {
    /** With up to so many runs, leaping from each to the next is quicker than a look at every value. */
    private static final int FEW = 10;

    /** Row after row, the index of the first value of each run and then the row's end. */
    final int[] starts = new int[Visible.AREA + Visible.SIDE];

    private int inLastRow;

    /** Lists a row's runs from a place in {@link #starts} on, and returns the place that has the row's end. */
    int find(int[] values, int row, int width, int first) {
        int from = row * Visible.SIDE;
        starts[first] = from;
        int end = inLastRow <= FEW
                ? leap(values, from, from + width, first + 1)
                : step(values, from, from + width, first + 1);
        starts[end] = from + width;
        inLastRow = end - first;
        return end;
    }

    private int leap(int[] values, int from, int to, int place) {
        int next = place;
        for (int at = from; at + 1 < to; ) {
            int alike = Arrays.mismatch(values, at, to - 1, values, at + 1, to);
            if (alike < 0) {
                break;
            }
            at += alike + 1;
            starts[next++] = at;
        }
        return next;
    }

    /** Marks the changes as bits without a branch, since short runs end unpredictably, and then lists them. */
    private int step(int[] values, int from, int to, int place) {
        int next = place;
        for (int first = from + 1; first < to; first += Integer.SIZE) {
            int changes = 0;
            for (int at = Math.min(to, first + Integer.SIZE) - 1; at >= first; at--) {
                int difference = values[at] ^ values[at - 1];
                changes = 2 * changes + ((difference | -difference) >>> 31);
            }
            for (; changes != 0; changes &= changes - 1) {
                starts[next++] = first + Integer.numberOfTrailingZeros(changes);
            }
        }
        return next;
    }
}
