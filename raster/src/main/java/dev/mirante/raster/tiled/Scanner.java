package dev.mirante.raster.tiled;

import dev.mirante.core.pipeline.SortKeys;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.Spans;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Tile;

/** Finds the samples of a tile that a triangle covers: a small one's as a mask of bits, a large one's as spans. */
final class Scanner {
    /** A small triangle lies within 8 by 8 samples, where its edge functions fit 16 bits. */
    private static final int SMALL = 7 * Grid.PIXEL;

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

    final Spans spans = new Spans();

    private final Tile tile;

    Scanner(Tile tile) {
        this.tile = tile;
    }

    /** Draws a triangle into a visibility buffer. Returns the mask of the samples that it wins, if it is small. */
    long fill(ScreenTriangle t, int id, Visible visible, Kernels kernels) {
        int minX = t.minX();
        int maxX = t.maxX();
        int minY = t.minY();
        int maxY = t.maxY();
        int left = Math.max(0, firstAtOrAfter(minX - tile.originX));
        int top = Math.max(0, firstAtOrAfter(minY - tile.originY));
        int columns = Math.min(tile.width, firstAtOrAfter(maxX - tile.originX)) - left;
        int rows = Math.min(tile.height, firstAtOrAfter(maxY - tile.originY)) - top;
        if (((columns - 1) | (rows - 1)) < 0) {
            return 0;
        }
        if (Math.max(maxX - minX, maxY - minY) > SMALL) {
            scan(t, id);
            kernels.fill(spans, visible);
            return 0;
        }
        long mask = cover(t, left, top, Math.max(columns, rows)) & FIRST_COLUMNS[columns - 1] & FIRST_ROWS[rows - 1];
        if (mask == 0) {
            return 0;
        }
        setPlane(t, left, top);
        return fillMask(mask, id, visible);
    }

    /** Returns the index in the tile of the first sample in a mask of the last triangle. */
    int firstIndex(long mask) {
        int bit = Long.numberOfTrailingZeros(mask);
        return (spans.top + rowOf(bit)) * Visible.SIDE + spans.left + columnOf(bit);
    }

    private static int columnOf(int bit) {
        return (bit >> 4) + ((bit & 8) >> 1);
    }

    private static int rowOf(int bit) {
        return bit & 7;
    }

    /** Finds the {@link #spans} of a triangle of any size. */
    void scan(ScreenTriangle t, int id) {
        setPlane(t, Math.max(0, firstAtOrAfter(t.minX() - tile.originX)), firstRow(t.minY()));
        spans.bottom = firstRow(t.maxY());
        spans.id = id;
        walkEdge(t.x0, t.y0, t.x1, t.y1);
        walkEdge(t.x1, t.y1, t.x2, t.y2);
        walkEdge(t.x2, t.y2, t.x0, t.y0);
    }

    private static int firstAtOrAfter(int subpixels) {
        return (subpixels + Grid.PIXEL - 1) >> Grid.BITS;
    }

    private int firstRow(int y) {
        return Math.max(0, Math.min(tile.height, firstAtOrAfter(y - tile.originY)));
    }

    /** Tests the square of samples from a column and a row on, a whole row of a block in one addition. */
    private long cover(ScreenTriangle t, int left, int top, int side) {
        int x = tile.originX + left * Grid.PIXEL;
        int y = tile.originY + top * Grid.PIXEL;
        long e0 = lanes(t.x1 - t.x0, t.y1 - t.y0, x - t.x0, y - t.y0);
        long e1 = lanes(t.x2 - t.x1, t.y2 - t.y1, x - t.x1, y - t.y1);
        long e2 = lanes(t.x0 - t.x2, t.y0 - t.y2, x - t.x2, y - t.y2);
        long down0 = (t.x1 - t.x0) * ONES;
        long down1 = (t.x2 - t.x1) * ONES;
        long down2 = -down0 - down1;
        long mask = block(e0, down0, e1, down1, e2, down2);
        if (side > 4) {
            mask |= block(e0 + 4 * down0, down0, e1 + 4 * down1, down1, e2 + 4 * down2, down2) << 4;
            e0 += (t.y0 - t.y1) * (4 * ONES);
            e1 += (t.y1 - t.y2) * (4 * ONES);
            e2 += (t.y2 - t.y0) * (4 * ONES);
            mask |= block(e0, down0, e1, down1, e2, down2) << 8;
            mask |= block(e0 + 4 * down0, down0, e1 + 4 * down1, down1, e2 + 4 * down2, down2) << 12;
        }
        return mask;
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

    private long fillMask(long mask, int id, Visible visible) {
        long won = mask;
        int corner = spans.top * Visible.SIDE + spans.left;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            int column = columnOf(bit);
            int row = rowOf(bit);
            int at = corner + row * Visible.SIDE + column;
            int nearness = SortKeys.ordered(spans.nearness + spans.perRow * row + spans.perColumn * column);
            if (visible.yieldsTo(at, nearness, id)) {
                visible.set(at, nearness, id);
            } else {
                won ^= 1L << bit;
            }
        }
        return won;
    }

    private void setPlane(ScreenTriangle t, int left, int top) {
        double perArea = 1.0 / t.area();
        double rise1 = ((double) t.nearness1 - t.nearness0) * perArea;
        double rise2 = ((double) t.nearness2 - t.nearness0) * perArea;
        double perX = rise1 * (t.y2 - t.y0) - rise2 * (t.y1 - t.y0);
        double perY = rise2 * (t.x1 - t.x0) - rise1 * (t.x2 - t.x0);
        int x = tile.originX + left * Grid.PIXEL - t.x0;
        int y = tile.originY + top * Grid.PIXEL - t.y0;
        spans.left = left;
        spans.top = top;
        spans.nearness = (float) (t.nearness0 + perX * x + perY * y);
        spans.perColumn = (float) (perX * Grid.PIXEL);
        spans.perRow = (float) (perY * Grid.PIXEL);
    }

    /**
     * Records in each row the first column past the place where a side's edge function changes sign. That function is
     * an integer, so the place where it is -1/2 is never near a column, and doubles find the same columns as longs.
     */
    private void walkEdge(int x0, int y0, int x1, int y1) {
        int first = firstRow(Math.min(y0, y1));
        int end = firstRow(Math.max(y0, y1));
        if (first == end) {
            return;
        }
        int[] columns = y1 < y0 ? spans.from : spans.to;
        long atOrigin = ScreenTriangle.edge(x1 - x0, y1 - y0, tile.originX - x0, tile.originY - y0) >> Grid.BITS;
        double perDy = 1.0 / (y1 - y0);
        double perRow = (x1 - x0) * perDy;
        double inFirstRow = (atOrigin + (long) (x1 - x0) * first + 0.5) * perDy + 0.5;
        double steps = 0;
        for (int row = first; row < end; row++) {
            columns[row] = Math.max(0, Math.min(tile.width, Grid.snap(inFirstRow + perRow * steps++)));
        }
    }
}
