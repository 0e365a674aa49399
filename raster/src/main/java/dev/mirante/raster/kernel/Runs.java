package dev.mirante.raster.kernel;

/** A batch's pixels as runs: each run lies in one row, and takes its values from one set of planes. */
public final class Runs {
    /** The floats of a plane: its value at the anchor, and its growth per column and per row. */
    public static final int PLANE = 3;

    /** Planes, of which a run's follow each other from its {@link #firstPlanes} on, one for each channel. */
    public float[] planes;

    public final int[] firstPlanes;

    /** Each run's first pixel, counted from its planes' anchor. */
    public final float[] columns;

    public final float[] rows;

    /** Where each run begins in the batch, and where the last one ends. */
    public final int[] starts;

    public int count;

    public Runs(int capacity, float[] planes) {
        this.planes = planes;
        firstPlanes = new int[capacity];
        columns = new float[capacity];
        rows = new float[capacity];
        starts = new int[capacity + 1];
    }

    /** Returns the value at a run's first pixel of the plane that starts at an index. */
    float valueAtStart(int run, int plane) {
        return planes[plane] + planes[plane + 1] * columns[run] + planes[plane + 2] * rows[run];
    }
}
