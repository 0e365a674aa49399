package dev.mirante.raster.kernel;

/** What a triangle covers of a tile, row by row, and its nearness there. */
public final class Spans {
    /** Each row's first column, and the column after its last. A row may be empty, or even reversed. */
    public final int[] from = new int[Visible.SIDE];

    public final int[] to = new int[Visible.SIDE];

    /** The first row, and the row after the last. */
    public int top;

    public int bottom;

    /** The column of the top row that has the plane's first sample. */
    public int left;

    public final SamplePlane plane = new SamplePlane();
    public int id;

    /** Returns the nearness in a row at the column {@link #left}. */
    public float nearnessInRow(int row) {
        return plane.inRow(row - top);
    }
}
