package dev.mirante.raster.kernel;

/** A vector or a colour for each pixel of a batch, one array to a component. */
public final class Triples {
    public final float[] x;
    public final float[] y;
    public final float[] z;
    public final float[][] arrays;

    public Triples(int capacity) {
        this(new float[3][capacity]);
    }

    /** Takes the first three of some arrays. */
    public Triples(float[][] components) {
        x = components[0];
        y = components[1];
        z = components[2];
        arrays = new float[][] {x, y, z};
    }

    public float[] get(int axis) {
        return arrays[axis];
    }
}
