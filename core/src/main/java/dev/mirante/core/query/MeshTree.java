package dev.mirante.core.query;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import org.jspecify.annotations.Nullable;

/** The tree of a mesh's primitives. It is built when a ray first comes near, and refitted when positions change. */
final class MeshTree {
    private static final Memo<MeshTree> MEMO = new Memo<>(MeshTree::new);

    private record Fitted(Bvh tree, long revision) {}

    private volatile @Nullable Fitted fitted;

    private MeshTree() {}

    /** Returns the tree over the mesh's stored floats, which count from its origin. */
    static Bvh of(Mesh mesh) {
        MeshTree kept = MEMO.of(mesh);
        Fitted fitted = kept.fitted;
        return fitted != null && fitted.revision == mesh.revision(Mesh.Attribute.POSITION)
                ? fitted.tree
                : kept.fit(mesh);
    }

    private synchronized Bvh fit(Mesh mesh) {
        long revision = mesh.revision(Mesh.Attribute.POSITION);
        Fitted last = fitted;
        if (last != null && last.revision == revision) {
            return last.tree;
        }
        float[] boxes = boxes(mesh, MeshArrays.values(mesh, Mesh.Attribute.POSITION));
        Mesh bind = MeshArrays.bindMesh(mesh);
        Bvh tree;
        if (last != null) {
            tree = last.tree.refitted(boxes, Cancellation::check);
        } else if (bind.equals(mesh)) {
            tree = Bvh.forRays(boxes, Cancellation::check);
        } else {
            // Every posed copy of a model starts from the branches of the one mesh that they share.
            tree = of(bind).refitted(boxes, Cancellation::check);
        }
        fitted = new Fitted(tree, revision);
        return tree;
    }

    /** Returns the box of each of a mesh's primitives, were its vertices at some positions. */
    static float[] boxes(Mesh mesh, float[] positions) {
        int[] indices = MeshArrays.indices(mesh);
        int corners = mesh.primitive().vertexCount();
        float[] boxes = new float[Math.multiplyExact(6, mesh.primitiveCount())];
        for (int primitive = 0; primitive < mesh.primitiveCount(); primitive++) {
            for (int axis = 0; axis < 3; axis++) {
                float low = Float.POSITIVE_INFINITY;
                float high = Float.NEGATIVE_INFINITY;
                for (int corner = 0; corner < corners; corner++) {
                    float value = positions[3 * indices[corners * primitive + corner] + axis];
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
                boxes[6 * primitive + axis] = low;
                boxes[6 * primitive + 3 + axis] = high;
            }
        }
        return boxes;
    }
}
