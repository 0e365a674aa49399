package dev.mirante.core.scene;

import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Gathers the tight bounds of placed meshes. */
final class WorldBounds implements SceneWalker.Visitor {
    /** A transform that leaves less of a square's area than this, for its longest side, leaves only rounding. */
    private static final double NO_AREA = 1e-15;

    private final Affine spaceFromWorld = new Affine();
    private final Affine spaceFromObject = new Affine();
    private Box box = Box.EMPTY;

    WorldBounds(Mat4 spaceFromWorld) {
        this.spaceFromWorld.set(spaceFromWorld);
    }

    @Override
    public void visit(int nodeId, Part part, Affine worldFromObject) {
        Mesh mesh = part.mesh();
        if (vanishes(mesh, worldFromObject)) {
            return;
        }
        spaceFromObject.setProduct(spaceFromWorld, worldFromObject);
        Box loose = mesh.bounds().transformedBy(spaceFromObject.toMat4());
        if (spaceFromObject.keepsAxes() || loose.isEmpty()) {
            box = box.union(loose);
        } else if (!box.contains(loose.min()) || !box.contains(loose.max())) {
            box = box.union(ofVertices(mesh, spaceFromObject));
        }
    }

    /** A scale of 0 is how animations hide things, often far from the rest. Triangles vanish on a line too. */
    private static boolean vanishes(Mesh mesh, Affine transform) {
        double length = 0;
        for (int i = 0; i < 9; i++) {
            length = Math.max(length, Math.abs(transform.get(i / 3, i % 3)));
        }
        if (length == 0 || mesh.primitive() != Mesh.Primitive.TRIANGLES) {
            return length == 0;
        }
        for (int i = 0; i < 9; i++) {
            if (!(Math.abs(transform.cofactor(i / 3, i % 3)) < NO_AREA * length * length)) {
                return false;
            }
        }
        return true;
    }

    Box toBox() {
        return box;
    }

    /** A turned box is looser than what it holds, so a turned mesh is measured vertex by vertex. */
    private static Box ofVertices(Mesh mesh, Affine worldFromObject) {
        Affine worldFromMesh = new Affine();
        worldFromMesh.setTranslated(worldFromObject, mesh.origin());
        FloatBuffer p = mesh.get(Mesh.Attribute.POSITION);
        IntBuffer indices = mesh.indices();
        double[] min = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] max = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = 0; i < indices.limit(); i++) {
            int at = 3 * indices.get(i);
            for (int axis = 0; axis < 3; axis++) {
                double value = worldFromMesh.apply(axis, p.get(at), p.get(at + 1), p.get(at + 2));
                min[axis] = Math.min(min[axis], value);
                max[axis] = Math.max(max[axis], value);
            }
        }
        return new Box(new Vec3(min[0], min[1], min[2]), new Vec3(max[0], max[1], max[2]));
    }
}
