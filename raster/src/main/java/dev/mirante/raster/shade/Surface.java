package dev.mirante.raster.shade;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.raster.geometry.Placement;
import dev.mirante.raster.geometry.Row;
import dev.mirante.raster.geometry.Screen;

/** What shading needs of one item: its look, its vertices' values, and the matrix for its normals. */
public final class Surface {
    public final Placement placement = new Placement();
    public DrawItem item;
    public Look look;

    /** The id of the first primitive; the others follow. */
    public int firstId;

    /** These are empty where the mesh has none. */
    float[] normals = {};

    float[] colors = {};

    /** The rows that take the mesh's normals to eye space, scaled to keep their length near 1. */
    final Row normalX = new Row();

    final Row normalY = new Row();
    final Row normalZ = new Row();

    public Surface(DrawItem item, Look look) {
        this.item = item;
        this.look = look;
    }

    public void set(DrawItem newItem, Look newLook) {
        if (item != newItem || look != newLook) {
            item = newItem;
            look = newLook;
        }
    }

    public void place(Screen screen) {
        placement.set(item, screen);
        float[] newNormals = MeshArrays.values(item.mesh(), Mesh.Attribute.NORMAL);
        float[] newColors = MeshArrays.values(item.mesh(), Mesh.Attribute.COLOR);
        if (normals != newNormals || colors != newColors) {
            normals = newNormals;
            colors = newColors;
        }
        Affine m = item.eyeFromMesh();
        normalX.setCofactors(m, 0);
        normalY.setCofactors(m, 1);
        normalZ.setCofactors(m, 2);
        double size = normalX.size() + normalY.size() + normalZ.size() + Double.MIN_NORMAL;
        double scale = (item.isMirrored() ? -3 : 3) / size;
        normalX.scale(scale);
        normalY.scale(scale);
        normalZ.scale(scale);
    }
}
