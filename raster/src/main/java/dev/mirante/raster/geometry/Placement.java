package dev.mirante.raster.geometry;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.render.Cull;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;

/** A mesh on the {@link Screen}: its arrays, and the rows that take its positions there. It is reused between frames. */
public final class Placement {
    public final Row x = new Row();
    public final Row y = new Row();
    public final Row z = new Row();
    public final Row w = new Row();

    /** Nearness times w. */
    public final Row nearness = new Row();

    /**
     * The line of sight in the mesh's space, set only if faces are culled. At a point p it is (x, y, z) + constant · p,
     * and a face's area on the screen has the sign of its normal's dot product with that.
     */
    public final Row sight = new Row();

    public float[] positions = {};
    public int[] indices = {};

    /** The number of indices for each primitive. */
    public int corners;

    /** The sign of a front face's area on the screen. */
    public int frontSign;

    /** The sign of the areas that are culled, or zero. */
    public int culledSign;

    public void set(DrawItem item, Screen screen) {
        Affine eyeFromMesh = item.eyeFromMesh();
        x.set(screen.rowX, eyeFromMesh);
        y.set(screen.rowY, eyeFromMesh);
        z.set(screen.rowZ, eyeFromMesh);
        w.set(screen.rowW, eyeFromMesh);
        nearness.set(screen.rowNearness, eyeFromMesh);
        float[] newPositions = MeshArrays.values(item.mesh(), Mesh.Attribute.POSITION);
        int[] newIndices = MeshArrays.indices(item.mesh());
        if (positions != newPositions || indices != newIndices) {
            positions = newPositions;
            indices = newIndices;
        }
        corners = item.mesh().primitive().vertexCount();
        // With y running down, counter-clockwise is negative.
        frontSign = item.isMirrored() == screen.view.mirrored() ? -1 : 1;
        culledSign = item.cull() == Cull.NONE ? 0 : item.cull() == Cull.FRONT ? frontSign : -frontSign;
        if (culledSign != 0) {
            sight.x = 0;
            sight.y = 0;
            sight.z = 0;
            addToSight(x.constant, y, w);
            addToSight(y.constant, w, x);
            addToSight(w.constant, x, y);
            sight.constant = x.along(y.y * w.z - y.z * w.y, y.z * w.x - y.x * w.z, y.x * w.y - y.y * w.x);
        }
    }

    /** Adds a multiple of two rows' cross product. */
    private void addToSight(double factor, Row a, Row b) {
        sight.x += factor * (a.y * b.z - a.z * b.y);
        sight.y += factor * (a.z * b.x - a.x * b.z);
        sight.z += factor * (a.x * b.y - a.y * b.x);
    }

    /** Returns whether a triangle of this signed area on the screen is drawn. */
    public boolean keeps(long area) {
        return area != 0 && Long.signum(area) != culledSign;
    }
}
