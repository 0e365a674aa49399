package dev.mirante.raster.kernel;

/** A vector or a colour for each pixel of a batch, one array to a component. */
public final class Triples {
    public final float[] x;
    public final float[] y;
    public final float[] z;
    public final float[][] arrays;

    public Triples(int capacity) {
        x = new float[capacity];
        y = new float[capacity];
        z = new float[capacity];
        arrays = new float[][] {x, y, z};
    }

    public float[] get(int axis) {
        return arrays[axis];
    }
}
