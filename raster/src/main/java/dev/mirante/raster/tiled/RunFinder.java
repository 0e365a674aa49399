package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;

/** Finds where the value changes in a row. It takes each row to be much like the one before. */
final class RunFinder {
    /** With up to so many runs, leaping from each to the next is quicker than a look at every value. */
    private static final int FEW = 10;

    /** The index of the first value of each run, and then the row's end. */
    final int[] starts = new int[Visible.SIDE + 1];

    private int count;

    /** Returns the number of runs. */
    int find(int[] values, int from, int to) {
        starts[0] = from;
        count = count <= FEW ? leap(values, from, to) : step(values, from, to);
        starts[count] = to;
        return count;
    }

    private int leap(int[] values, int from, int to) {
        int found = 1;
        for (int at = from; at + 1 < to; ) {
            int alike = Arrays.mismatch(values, at, to - 1, values, at + 1, to);
            if (alike < 0) {
                break;
            }
            at += alike + 1;
            starts[found++] = at;
        }
        return found;
    }

    /** It does not branch, since short runs end unpredictably. */
    private int step(int[] values, int from, int to) {
        int found = 1;
        for (int at = from + 1; at < to; at++) {
            int difference = values[at] ^ values[at - 1];
            starts[found] = at;
            found += (difference | -difference) >>> 31;
        }
        return found;
    }
}
