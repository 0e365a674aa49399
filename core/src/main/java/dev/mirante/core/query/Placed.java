package dev.mirante.core.query;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import dev.mirante.geometry.BvhRay;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A part where its node now puts it. */
final class Placed {
    /** A transform that squeezes one direction this much more than another has no inverse to rely on. */
    private static final double MOST_SQUEEZE = 1e6;

    /** Boxes are widened by this share of the coordinates' size, which is far more than doubles are rounded by. */
    static final double BOX_MARGIN = 0x1p-32;

    final Node node;
    final int nodeId;
    final Part part;

    /** The transform of the mesh's stored floats, its origin included. */
    final Affine worldFromMesh = new Affine();

    /** A bound on every term that goes into a vertex's place in the world, by which rounding is judged. */
    final double size;

    /** The linear map into the space of the tree, and after each row of three, its length. */
    private final double[] treeFromWorld = {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1};

    private final boolean flattened;
    /** Found when a ray first comes near. It stays right, since any change of the mesh has the part placed anew. */
    private volatile @Nullable Bvh tree;

    Placed(Node node, int nodeId, Part part, Affine worldFromNode) {
        this.node = node;
        this.nodeId = nodeId;
        this.part = part;
        worldFromMesh.setTranslated(worldFromNode, part.mesh().origin());
        float[] box = MeshArrays.box(part.mesh());
        double terms = 0;
        double stretch = 0;
        double cofactors = 0;
        for (int row = 0; row < 3; row++) {
            terms += Math.abs(worldFromMesh.get(row, 3));
            for (int column = 0; column < 3; column++) {
                double entry = Math.abs(worldFromMesh.get(row, column));
                terms += entry * Math.max(-box[column], box[3 + column]);
                stretch = Math.max(stretch, entry);
                cofactors = Math.max(cofactors, Math.abs(worldFromMesh.cofactor(row, column)));
            }
        }
        size = terms;
        double determinant = worldFromMesh.determinant();
        flattened = !(stretch * cofactors < MOST_SQUEEZE * Math.abs(determinant));
        for (int row = 0; row < 3 && !flattened; row++) {
            double squares = 0;
            for (int column = 0; column < 3; column++) {
                double entry = worldFromMesh.cofactor(column, row) / determinant;
                treeFromWorld[4 * row + column] = entry;
                squares += entry * entry;
            }
            treeFromWorld[4 * row + 3] = Math.sqrt(squares);
        }
    }

    Mesh mesh() {
        return part.mesh();
    }

    /** Writes a box of the world that holds the part. */
    void enclose(float[] boxes, int at) {
        float[] box = MeshArrays.box(mesh());
        for (int row = 0; row < 3; row++) {
            double low = worldFromMesh.get(row, 3) - BOX_MARGIN * size;
            double high = worldFromMesh.get(row, 3) + BOX_MARGIN * size;
            for (int column = 0; column < 3; column++) {
                double entry = worldFromMesh.get(row, column);
                low += Math.min(entry * box[column], entry * box[3 + column]);
                high += Math.max(entry * box[column], entry * box[3 + column]);
            }
            boxes[at + row] = Math.nextDown((float) low);
            boxes[at + 3 + row] = Math.nextUp((float) high);
        }
    }

    /** Returns a distance along a ray beyond which nothing of the part lies. */
    double farthestAlong(Ray ray) {
        float[] box = new float[6];
        enclose(box, 0);
        double farthest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double speed = ray.direction().get(axis);
            farthest += speed * (box[speed < 0 ? axis : 3 + axis] - ray.origin().get(axis));
        }
        return farthest;
    }

    /** Walks the part's primitives that may lie within a radius of a ray of the world. */
    void walk(BvhRay walk, Ray ray, double radius, double reach) {
        double x = ray.origin().x() - worldFromMesh.get(0, 3);
        double y = ray.origin().y() - worldFromMesh.get(1, 3);
        double z = ray.origin().z() - worldFromMesh.get(2, 3);
        Vec3 along = ray.direction();
        // The flattened tree's positions were rounded to floats.
        double margin = radius + (flattened ? 0x1p-22 : BOX_MARGIN) * size;
        double[] m = treeFromWorld;
        for (int axis = 0, at = 0; axis < 3; axis++, at += 4) {
            walk.aim(
                    axis,
                    m[at] * x + m[at + 1] * y + m[at + 2] * z,
                    m[at] * along.x() + m[at + 1] * along.y() + m[at + 2] * along.z(),
                    m[at + 3] * margin);
        }
        Bvh known = tree;
        if (known == null) {
            known = flattened ? flattenedTree() : MeshTree.of(mesh());
            tree = known;
        }
        walk.walk(known, reach);
    }

    /** A ray cannot be taken into a flattened mesh's space, so the mesh's tree is refitted to the world's axes. */
    private Bvh flattenedTree() {
        float[] stored = MeshArrays.values(mesh(), Mesh.Attribute.POSITION);
        float[] turned = new float[stored.length];
        for (int i = 0; i < turned.length; i++) {
            int row = i % 3;
            turned[i] = (float) (worldFromMesh.get(row, 0) * stored[i - row]
                    + worldFromMesh.get(row, 1) * stored[i - row + 1]
                    + worldFromMesh.get(row, 2) * stored[i - row + 2]);
        }
        return MeshTree.of(mesh()).refitted(MeshTree.boxes(mesh(), turned), Cancellation::check);
    }
}
