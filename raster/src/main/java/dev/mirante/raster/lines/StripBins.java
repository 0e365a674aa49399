package dev.mirante.raster.lines;

import dev.mirante.core.lines.Strokes;
import java.util.Arrays;

/** For each strip of rows, the strokes that may reach into it. The lists keep their memory from frame to frame. */
final class StripBins {
    static final int ROWS = 32;

    private int[][] bins = {};
    private int[] sizes = {};
    private int strips;

    void fill(Strokes strokes, float reach, int height) {
        strips = (height + ROWS - 1) / ROWS;
        if (strips > bins.length) {
            bins = new int[strips][16];
            sizes = new int[strips];
        }
        Arrays.fill(sizes, 0);
        float[] values = strokes.values();
        for (int at = 0; at < strokes.size() * Strokes.FLOATS; at += Strokes.FLOATS) {
            float y0 = values[at + Strokes.ENDS + 1];
            float y1 = values[at + Strokes.ENDS + 3];
            int last = Math.min(strips - 1, (int) (Math.max(y0, y1) + reach) / ROWS);
            for (int strip = Math.max(0, (int) (Math.min(y0, y1) - reach) / ROWS); strip <= last; strip++) {
                add(strip, at);
            }
        }
    }

    private void add(int strip, int at) {
        if (sizes[strip] == bins[strip].length) {
            bins[strip] = Arrays.copyOf(bins[strip], 2 * sizes[strip]);
        }
        bins[strip][sizes[strip]++] = at;
    }

    int strips() {
        return strips;
    }

    int size(int strip) {
        return sizes[strip];
    }

    /** Returns where the values of a strip's n-th stroke begin. */
    int get(int strip, int n) {
        return bins[strip][n];
    }
}
