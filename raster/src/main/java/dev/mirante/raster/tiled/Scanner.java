package dev.mirante.raster.tiled;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.kernel.Spans;
import dev.mirante.raster.shade.Tile;

/** Finds the samples of a tile that a triangle covers, as spans. */
final class Scanner {
    final Spans spans = new Spans();

    private final Tile tile;

    Scanner(Tile tile) {
        this.tile = tile;
    }

    /** Finds the {@link #spans} of a triangle. */
    void scan(ScreenTriangle t, int id) {
        spans.left = tile.firstColumnFrom(t.minX());
        spans.top = tile.firstRowFrom(t.minY());
        spans.bottom = tile.firstRowFrom(t.maxY());
        spans.plane.setNearness(t, tile.xOf(spans.left), tile.yOf(spans.top));
        spans.id = id;
        walkEdge(t.x0, t.y0, t.x1, t.y1);
        walkEdge(t.x1, t.y1, t.x2, t.y2);
        walkEdge(t.x2, t.y2, t.x0, t.y0);
    }

    /**
     * Records in each row the first column past the place where a side's edge function changes sign. That function is
     * an integer, so the place where it is -1/2 is never near a column, and doubles find the same columns as longs.
     */
    private void walkEdge(int x0, int y0, int x1, int y1) {
        int first = tile.firstRowFrom(Math.min(y0, y1));
        int end = tile.firstRowFrom(Math.max(y0, y1));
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
