package dev.mirante.core.scene;

import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Gathers the tight bounds of placed meshes. */
final class WorldBounds implements SceneWalker.Visitor {
    private Box box = Box.EMPTY;

    @Override
    public void visit(int nodeId, Part part, Affine worldFromObject) {
        Mesh mesh = part.mesh();
        Box loose = mesh.bounds().transformedBy(worldFromObject.toMat4());
        if (worldFromObject.keepsAxes() || loose.isEmpty()) {
            box = box.union(loose);
        } else if (!box.contains(loose.min()) || !box.contains(loose.max())) {
            box = box.union(ofVertices(mesh, worldFromObject));
        }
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
