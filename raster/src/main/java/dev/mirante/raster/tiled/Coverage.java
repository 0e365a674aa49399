package dev.mirante.raster.tiled;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenTriangle;

/** Finds the samples that a small triangle covers, as the bits of a long. */
final class Coverage {
    /** A triangle no wider or higher than this lies within 8 by 8 samples, where its edge functions fit 16 bits. */
    static final int SMALL = 7 * Grid.PIXEL;

    /** Four 16-bit lanes in a long, one for each column of a block of 4 by 4 samples. */
    private static final long ONES = 0x0001_0001_0001_0001L;

    private static final long COLUMNS = 0x0003_0002_0001_0000L;
    private static final long SIGNS = ONES << 15;

    /** The bits of a mask's first n + 1 columns, and rows. Column c and row r have bit 16 (c % 4) + 8 (c / 4) + r. */
    private static final long[] FIRST_COLUMNS = new long[8];

    private static final long[] FIRST_ROWS = new long[8];

    static {
        for (int n = 0; n < 8; n++) {
            FIRST_COLUMNS[n] = (n > 0 ? FIRST_COLUMNS[n - 1] : 0) | (0xFFL << (16 * (n % 4) + 8 * (n / 4)));
            FIRST_ROWS[n] = (n > 0 ? FIRST_ROWS[n - 1] : 0) | (0x0101_0101_0101_0101L << n);
        }
    }

    private Coverage() {}

    static int columnOf(int bit) {
        return (bit >> 4) + ((bit & 8) >> 1);
    }

    static int rowOf(int bit) {
        return bit & 7;
    }

    /** Tests some columns and rows of samples from a place on the grid on, a whole row of a block in one addition. */
    static long of(ScreenTriangle t, int x, int y, int columns, int rows) {
        long e0 = lanes(t.x1 - t.x0, t.y1 - t.y0, x - t.x0, y - t.y0);
        long e1 = lanes(t.x2 - t.x1, t.y2 - t.y1, x - t.x1, y - t.y1);
        long e2 = lanes(t.x0 - t.x2, t.y0 - t.y2, x - t.x2, y - t.y2);
        long down0 = (t.x1 - t.x0) * ONES;
        long down1 = (t.x2 - t.x1) * ONES;
        long down2 = -down0 - down1;
        long mask = block(e0, down0, e1, down1, e2, down2);
        if (Math.max(columns, rows) > 4) {
            mask |= block(e0 + 4 * down0, down0, e1 + 4 * down1, down1, e2 + 4 * down2, down2) << 4;
            e0 += (t.y0 - t.y1) * (4 * ONES);
            e1 += (t.y1 - t.y2) * (4 * ONES);
            e2 += (t.y2 - t.y0) * (4 * ONES);
            mask |= block(e0, down0, e1, down1, e2, down2) << 8;
            mask |= block(e0 + 4 * down0, down0, e1 + 4 * down1, down1, e2 + 4 * down2, down2) << 12;
        }
        return mask & FIRST_COLUMNS[columns - 1] & FIRST_ROWS[rows - 1];
    }

    /** Returns an edge function at four samples in a row, biased so that a lane's top bit is set inside. */
    private static long lanes(int dx, int dy, int px, int py) {
        return (ScreenTriangle.edge(dx, dy, px, py) >> Grid.BITS) * ONES - dy * COLUMNS + SIGNS;
    }

    /** Takes each edge's lanes in the top row, and their step down. */
    private static long block(long e0, long down0, long e1, long down1, long e2, long down2) {
        return ((e0 & e1 & e2 & SIGNS) >>> 15)
                | (((e0 + down0) & (e1 + down1) & (e2 + down2) & SIGNS) >>> 14)
                | (((e0 + 2 * down0) & (e1 + 2 * down1) & (e2 + 2 * down2) & SIGNS) >>> 13)
                | (((e0 + 3 * down0) & (e1 + 3 * down1) & (e2 + 3 * down2) & SIGNS) >>> 12);
    }
}
