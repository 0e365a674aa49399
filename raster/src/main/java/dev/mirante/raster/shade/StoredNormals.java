package dev.mirante.raster.shade;

import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.geometry.ScreenVertices;
import dev.mirante.raster.kernel.SamplePlane;
import dev.mirante.raster.kernel.Triples;
import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;

/**
 * A tile's normals, for the pixels of triangles so small that their planes would cost more than the pixels themselves.
 * They are interpolated as each triangle is drawn, from vertices that are worked out once for its whole cluster.
 */
public final class StoredNormals {
    private final Triples normals = new Triples(Visible.AREA);

    /** The primitive whose normal each pixel holds. Another may have been drawn over it since. */
    private final int[] owners = new int[Visible.AREA];

    private boolean any = true;

    /** The cluster's normals as triples: first in the mesh's space, and in the end in eye space and divided by w. */
    public final float[] atVertices;

    /** The weights of the triangle's second and third corners, out of its area, and its normal's components. */
    private final SamplePlane toSecond = new SamplePlane();

    private final SamplePlane toThird = new SamplePlane();
    private float area;
    private final SamplePlane planeX = new SamplePlane();
    private final SamplePlane planeY = new SamplePlane();
    private final SamplePlane planeZ = new SamplePlane();

    public StoredNormals(int mostVertices) {
        atVertices = new float[3 * mostVertices];
    }

    /** Returns whether a normal is all that differs between a surface's pixels. */
    public static boolean suffice(Surface surface) {
        return surface.look.variesOnlyInNormal && surface.normals.length > 0;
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

    /** Takes the first few normals {@link #atVertices} to eye space. */
    public void turn(Surface surface, int count) {
        any = true;
        // With a triangle's winding, this turns a normal to the side that the eye sees.
        float side = surface.placement.frontSign;
        float xx = side * (float) surface.normalX.x,
                xy = side * (float) surface.normalX.y,
                xz = side * (float) surface.normalX.z;
        float yx = side * (float) surface.normalY.x,
                yy = side * (float) surface.normalY.y,
                yz = side * (float) surface.normalY.z;
        float zx = side * (float) surface.normalZ.x,
                zy = side * (float) surface.normalZ.y,
                zz = side * (float) surface.normalZ.z;
        for (int i = 0; i < count; i++) {
            float x = atVertices[3 * i], y = atVertices[3 * i + 1], z = atVertices[3 * i + 2];
            atVertices[3 * i] = xx * x + xy * y + xz * z;
            atVertices[3 * i + 1] = yx * x + yy * y + yz * z;
            atVertices[3 * i + 2] = zx * x + zy * y + zz * z;
        }
    }

    /** Corrects for perspective. Only proportions count, so the first vertex's w is taken to be 1. */
    public void divideByW(ScreenVertices projected, int count) {
        float firstW = 1 / projected.nearness[0];
        for (int i = 0; i < count; i++) {
            float perW = projected.nearness[i] * firstW;
            atVertices[3 * i] *= perW;
            atVertices[3 * i + 1] *= perW;
            atVertices[3 * i + 2] *= perW;
        }
    }

    /** Takes up a small triangle between three of the cluster's vertices, with a first sample at a place on the grid. */
    public void begin(ScreenTriangle t, int x, int y) {
        toSecond.set(t.winding * (t.y2 - t.y0), t.winding * (t.x0 - t.x2), x - t.x0, y - t.y0);
        toThird.set(t.winding * (t.y0 - t.y1), t.winding * (t.x1 - t.x0), x - t.x0, y - t.y0);
        area = (float) (t.winding * (int) t.area());
        setPlane(t, 0, planeX);
        setPlane(t, 1, planeY);
        setPlane(t, 2, planeZ);
    }

    private void setPlane(ScreenTriangle t, int axis, SamplePlane plane) {
        float first = atVertices[3 * t.vertex0 + axis];
        float second = atVertices[3 * t.vertex1 + axis] - first;
        float third = atVertices[3 * t.vertex2 + axis] - first;
        plane.atFirst = second * toSecond.atFirst + third * toThird.atFirst + first * area;
        plane.perColumn = second * toSecond.perColumn + third * toThird.perColumn;
        plane.perRow = second * toSecond.perRow + third * toThird.perRow;
    }

    /** Stores that triangle's normal at an index in the tile, some columns and rows from its first sample. */
    public void store(int at, int id, int column, int row) {
        normals.x[at] = planeX.at(column, row);
        normals.y[at] = planeY.at(column, row);
        normals.z[at] = planeZ.at(column, row);
        owners[at] = id;
    }

    void copyTo(Batch batch) {
        for (int axis = 0; axis < 3; axis++) {
            for (int span = 0, to = 0; span < batch.spanCount; to += batch.spanLengths[span++]) {
                System.arraycopy(
                        normals.get(axis), batch.spanStarts[span], batch.normal.get(axis), to, batch.spanLengths[span]);
            }
        }
    }
}
