package dev.mirante.core.query;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The visible parts of a scene at one moment, in a tree of their boxes in the world. */
final class SceneTree {
    private static final Memo<Keeper> MEMO = new Memo<>(Keeper::new);

    /** In the order of drawing. */
    final List<Placed> parts = new ArrayList<>();

    final Bvh tree;

    /** The parts that are of lines or points. */
    final List<Placed> marks;

    private final long sceneRevision;
    private final long meshRevisions;

    /** The count of all meshes' updates when this scene's were last seen to be unchanged. */
    private volatile long updatesSeen;

    private static final class Keeper {
        volatile @Nullable SceneTree latest;

        synchronized SceneTree renew(Scene scene) {
            SceneTree tree = latest;
            if (tree == null || !tree.describes(scene)) {
                tree = new SceneTree(scene, tree);
                latest = tree;
            }
            return tree;
        }
    }

    private SceneTree(Scene scene, @Nullable SceneTree earlier) {
        List<Node> nodes = scene.nodes();
        new SceneWalker().walk(scene, Mat4.IDENTITY, (id, part, worldFromNode) -> {
            Cancellation.check();
            if (part.mesh().primitiveCount() > 0) {
                Placed placed = new Placed(nodes.get(id), id, part, worldFromNode);
                if (Double.isFinite(placed.size)) {
                    parts.add(placed);
                }
            }
        });
        float[] boxes = new float[6 * parts.size()];
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).enclose(boxes, 6 * i);
        }
        tree = earlier == null
                ? Bvh.forRays(boxes, Cancellation::check)
                : earlier.tree.refitted(boxes, Cancellation::check);
        marks = parts.stream()
                .filter(placed -> placed.mesh().primitive() != Mesh.Primitive.TRIANGLES)
                .toList();
        sceneRevision = scene.revision();
        updatesSeen = MeshArrays.updates();
        meshRevisions = sumMeshRevisions();
    }

    /** Returns the tree of a scene as it is now, which is the same object for as long as nothing changes. */
    static SceneTree of(Scene scene) {
        Keeper keeper = MEMO.of(scene);
        SceneTree tree = keeper.latest;
        return tree != null && tree.describes(scene) ? tree : keeper.renew(scene);
    }

    private boolean describes(Scene scene) {
        if (scene.revision() != sceneRevision) {
            return false;
        }
        long updates = MeshArrays.updates();
        if (updates != updatesSeen) {
            if (sumMeshRevisions() != meshRevisions) {
                return false;
            }
            updatesSeen = updates;
        }
        return true;
    }

    private long sumMeshRevisions() {
        long sum = 0;
        for (Placed placed : parts) {
            sum += placed.mesh().revision();
        }
        return sum;
    }
}
