package dev.mirante.raster.shade;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenVertices;
import dev.mirante.raster.kernel.Triples;
import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;

/**
 * A tile's normals, for the pixels of triangles so small that their planes would cost more than the pixels themselves.
 * They are interpolated as each triangle is drawn, from vertices that are worked out once for its whole cluster.
 */
public final class StoredNormals {
    private final Tile tile;
    private final Triples normals = new Triples(Visible.AREA);

    /** The primitive whose normal each pixel holds. Another may have been drawn over it since. */
    private final int[] owners = new int[Visible.AREA];

    private boolean any = true;

    /** The cluster's normals in eye space, as triples, each divided by its vertex's w. */
    private final float[] atVertices;

    public StoredNormals(Tile tile, int mostVertices) {
        this.tile = tile;
        atVertices = new float[3 * mostVertices];
    }

    /** Returns whether a normal is all that differs between a surface's pixels. */
    public static boolean suffice(Surface surface) {
        return surface.look.variesOnlyInNormal() && surface.normals.length > 0;
    }

    public void clear() {
        if (any) {
            Arrays.fill(owners, Visible.NOTHING);
        }
        any = false;
    }

    public boolean holds(int at, int id) {
        return any && owners[at] == id;
    }

    /** Takes up one of a cluster's vertices, with a weight in proportion to 1/w. */
    public void setVertex(int index, Surface surface, int vertex, double weight) {
        any = true;
        // Corners' weights have the sign of the triangle's area, so this turns a normal to the side that the eye sees.
        double scale = weight * surface.placement.frontSign;
        double x = scale * surface.normals[3 * vertex];
        double y = scale * surface.normals[3 * vertex + 1];
        double z = scale * surface.normals[3 * vertex + 2];
        atVertices[3 * index] = (float) surface.normalX.along(x, y, z);
        atVertices[3 * index + 1] = (float) surface.normalY.along(x, y, z);
        atVertices[3 * index + 2] = (float) surface.normalZ.along(x, y, z);
    }

    /** Stores the normal at one pixel of the small triangle between three of the cluster's vertices. */
    public void store(int at, int id, ScreenVertices vertices, int a, int b, int c) {
        int x = tile.originX + (at & (Visible.SIDE - 1)) * Grid.PIXEL;
        int y = tile.originY + (at >> Visible.SIDE_BITS) * Grid.PIXEL;
        int ax = vertices.x[a] - x;
        int ay = vertices.y[a] - y;
        int bx = vertices.x[b] - x;
        int by = vertices.y[b] - y;
        int cx = vertices.x[c] - x;
        int cy = vertices.y[c] - y;
        float ofA = (float) (bx * cy - by * cx);
        float ofB = (float) (cx * ay - cy * ax);
        float ofC = (float) (ax * by - ay * bx);
        float[] n = atVertices;
        normals.x[at] = ofA * n[3 * a] + ofB * n[3 * b] + ofC * n[3 * c];
        normals.y[at] = ofA * n[3 * a + 1] + ofB * n[3 * b + 1] + ofC * n[3 * c + 1];
        normals.z[at] = ofA * n[3 * a + 2] + ofB * n[3 * b + 2] + ofC * n[3 * c + 2];
        owners[at] = id;
    }

    void copyTo(Batch batch) {
        for (int axis = 0; axis < 3; axis++) {
            for (int span = 0, to = 0; span < batch.spanCount; to += batch.spanLengths[span++]) {
                System.arraycopy(normals.get(axis), batch.spanStarts[span], batch.normal.get(axis), to, batch.spanLengths[span]);
            }
        }
    }
}
