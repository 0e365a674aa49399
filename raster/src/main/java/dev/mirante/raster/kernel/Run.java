package dev.mirante.raster.kernel;

/** Pixels next to each other in a row that show one primitive, and where their values go in a batch. */
public final class Run {
    /** The floats of a plane: its value at the anchor, and its growth per column and per row. */
    public static final int PLANE = 3;

    /** Planes, of which the primitive's follow each other from {@link #firstPlane} on. */
    public final float[] planes;

    public int firstPlane;

    /** The first pixel, counted from the planes' anchor. */
    public float column;

    public float row;
    public int length;
    public int destination;

    public Run(float[] planes) {
        this.planes = planes;
    }

    /** Returns the value at the first pixel of the plane that starts at an index. */
    public float start(int plane) {
        return planes[plane] + planes[plane + 1] * column + planes[plane + 2] * row;
    }
}
