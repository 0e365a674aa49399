package dev.mirante.raster.geometry;

/** Vertices after the divide by w, snapped to the {@link Grid}. */
public final class ScreenVertices {
    public final int[] x;
    public final int[] y;
    public final float[] nearness;

    public ScreenVertices(int capacity) {
        x = new int[capacity];
        y = new int[capacity];
        nearness = new float[capacity];
    }

    /** Projects one of a mesh's vertices. What comes out is of use only if it lies within the cutting planes. */
    public void project(int index, Placement mesh, int vertex) {
        double px = mesh.positions[3 * vertex];
        double py = mesh.positions[3 * vertex + 1];
        double pz = mesh.positions[3 * vertex + 2];
        double perW = 1 / mesh.w.at(px, py, pz);
        set(index, mesh.x.at(px, py, pz) * perW, mesh.y.at(px, py, pz) * perW, mesh.nearness.at(px, py, pz) * perW);
    }

    void set(int index, double subpixelX, double subpixelY, double nearnessThere) {
        x[index] = Grid.snap(subpixelX);
        y[index] = Grid.snap(subpixelY);
        nearness[index] = (float) nearnessThere;
    }

    /** Returns twice the signed area of a triangle. */
    public long area(int a, int b, int c) {
        return (long) (x[b] - x[a]) * (y[c] - y[a]) - (long) (x[c] - x[a]) * (y[b] - y[a]);
    }
}
