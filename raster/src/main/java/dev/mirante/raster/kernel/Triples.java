package dev.mirante.raster.kernel;

/** A vector or a colour for each pixel of a batch, one array to a component. */
public final class Triples {
    public final float[] x;
    public final float[] y;
    public final float[] z;

    public Triples(int capacity) {
        x = new float[capacity];
        y = new float[capacity];
        z = new float[capacity];
    }

    public float[] get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
