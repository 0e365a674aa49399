package dev.mirante.raster.geometry;

/** Vertices after the divide by w, snapped to the {@link Grid}. */
public final class ScreenVertices {
    public final int[] x;
    public final int[] y;
    public final float[] nearness;

    /** Room for positions in a mesh, as triples. */
    public final float[] given;

    private final double[] positions;

    public ScreenVertices(int capacity) {
        x = new int[capacity];
        y = new int[capacity];
        nearness = new float[capacity];
        given = new float[3 * capacity];
        positions = new double[3 * capacity];
    }

    /** Projects the first few {@link #given} positions, which must lie within the cutting planes. */
    public void project(Placement mesh, int count) {
        // In one loop with the rest, each conversion would wait for the last vertex's division.
        for (int i = 0; i < 3 * count; i++) {
            positions[i] = given[i];
        }
        for (int i = 0; i < count; i++) {
            double px = positions[3 * i];
            double py = positions[3 * i + 1];
            double pz = positions[3 * i + 2];
            double perW = 1 / mesh.w.at(px, py, pz);
            set(i, mesh.x.at(px, py, pz) * perW, mesh.y.at(px, py, pz) * perW, mesh.nearness.at(px, py, pz) * perW);
        }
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
