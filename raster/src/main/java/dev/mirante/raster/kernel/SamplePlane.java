package dev.mirante.raster.kernel;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenTriangle;

/** A value at a first sample, and its growth from one sample to the next. */
public final class SamplePlane {
    public float atFirst;
    public float perColumn;
    public float perRow;

    /** Becomes a triangle's nearness, with the first sample at a place on the grid. */
    public void setNearness(ScreenTriangle t, int x, int y) {
        double perArea = 1.0 / t.area();
        double rise1 = ((double) t.nearness1 - t.nearness0) * perArea;
        double rise2 = ((double) t.nearness2 - t.nearness0) * perArea;
        double perX = rise1 * (t.y2 - t.y0) - rise2 * (t.y1 - t.y0);
        double perY = rise2 * (t.x1 - t.x0) - rise1 * (t.x2 - t.x0);
        atFirst = (float) (t.nearness0 + perX * (x - t.x0) + perY * (y - t.y0));
        perColumn = (float) (perX * Grid.PIXEL);
        perRow = (float) (perY * Grid.PIXEL);
    }

    /** Becomes a linear function of a small step on the grid, given the step to the first sample. */
    public void set(int perX, int perY, int x, int y) {
        atFirst = (float) (perX * x + perY * y);
        perColumn = (float) (perX * Grid.PIXEL);
        perRow = (float) (perY * Grid.PIXEL);
    }

    public float inRow(int row) {
        return atFirst + perRow * row;
    }

    public float at(int column, int row) {
        return inRow(row) + perColumn * column;
    }
}
