package dev.mirante.core.spi;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.scene.Mesh;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The faces of a draw list's sorted items, from far to near by the depth of their centres: the order for blending and
 * for the painter's algorithm. Faces at one depth keep the order of the scene.
 */
public final class FaceOrder {
    /** The places in the arrays below, ranked by depth. */
    private final SortKeys order = new SortKeys();

    private int[] items = new int[0];
    private int[] faces = new int[0];

    /** Creates an empty order. */
    public FaceOrder() {}

    /** Replaces the order with that of another frame. */
    public void sort(DrawList list) {
        order.clear();
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i).isSorted()) {
                add(i, list.get(i));
            }
        }
        order.sort();
    }

    /** Returns the number of faces. */
    public int size() {
        return order.size();
    }

    /** Returns the index in the draw list of the item that the n-th face belongs to. */
    public int item(int n) {
        return items[order.value(n)];
    }

    /** Returns the index in its mesh of the n-th triangle, segment or point. */
    public int face(int n) {
        return faces[order.value(n)];
    }

    private void add(int index, DrawItem item) {
        Mesh mesh = item.mesh();
        reserve(Math.addExact(size(), mesh.primitiveCount()));
        FloatBuffer p = mesh.get(Mesh.Attribute.POSITION);
        IntBuffer indices = mesh.indices();
        int corners = mesh.primitive().vertexCount();
        for (int face = 0; face < mesh.primitiveCount(); face++) {
            double z = 0;
            for (int corner = 0; corner < corners; corner++) {
                int at = 3 * indices.get(corners * face + corner);
                z += item.eyeFromMesh().apply(2, p.get(at), p.get(at + 1), p.get(at + 2));
            }
            items[size()] = index;
            faces[size()] = face;
            order.add(SortKeys.ordered((float) (z / corners) + 0f), size());
        }
    }

    private void reserve(int count) {
        if (count > items.length) {
            int capacity = Math.max(count, 2 * items.length);
            items = Arrays.copyOf(items, capacity);
            faces = Arrays.copyOf(faces, capacity);
        }
    }
}
