package dev.mirante.core.viewing;

import dev.mirante.camera.View;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The vertices that lie farthest left, right, down, up, back and forward in a planar view. */
final class Extremes {
    /** A gain below this, in half pictures or as a share of the depth, is rounding. */
    private static final double ROUNDING = 1e-9;

    private static final int SIDES = 6;
    private static final int INDICES_PER_CHECK = 1 << 18;

    private final View view;

    /** The rows that give clip x, y and w. */
    private final double[] clip = new double[12];

    private final double[] reach = new double[SIDES];
    private final @Nullable Vec3[] found = new Vec3[SIDES];
    private final Affine eyeFromMesh = new Affine();

    /** Starts from some points of the world, which a vertex must pass to count. */
    Extremes(View view, List<Vec3> known) {
        this.view = view;
        Mat4 clipFromEye = view.clipFromEye();
        Arrays.setAll(clip, i -> clipFromEye.get(i < 8 ? i / 4 : 3, i % 4));
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        for (Vec3 point : known) {
            Vec3 eye = view.pose().toEye(point);
            offer(eye.x(), eye.y(), eye.z(), true);
        }
        Arrays.fill(found, null);
        Arrays.setAll(reach, i -> Double.isFinite(reach[i]) ? reach[i] + ROUNDING * Math.abs(reach[i]) : reach[i]);
    }

    /** Looks through the vertices of a scene that has been moved. */
    void search(Scene scene, Mat4 worldFromScene) {
        new SceneWalker().walk(scene, view.eyeFromWorld().times(worldFromScene), (id, part, eyeFromNode) -> {
            Cancellation.check();
            Mesh mesh = part.mesh();
            if (mesh.primitiveCount() > 0 && mayReachFarther(mesh, eyeFromNode)) {
                eyeFromMesh.setTranslated(eyeFromNode, mesh.origin());
                search(mesh);
            }
        });
    }

    /** Returns the vertices that passed the known points, in the world. */
    List<Vec3> found() {
        List<Vec3> points = new ArrayList<>();
        Arrays.stream(found).filter(Objects::nonNull).distinct().forEach(points::add);
        points.replaceAll(view.pose()::toWorld);
        return points;
    }

    private boolean mayReachFarther(Mesh mesh, Affine eyeFromNode) {
        Vec3 min = mesh.bounds().min();
        Vec3 max = mesh.bounds().max();
        for (int corner = 0; corner < 8; corner++) {
            double x = (corner & 1) == 0 ? min.x() : max.x();
            double y = (corner & 2) == 0 ? min.y() : max.y();
            double z = (corner & 4) == 0 ? min.z() : max.z();
            if (offer(eyeFromNode, x, y, z, false)) {
                return true;
            }
        }
        return false;
    }

    private void search(Mesh mesh) {
        float[] positions = MeshArrays.values(mesh, Mesh.Attribute.POSITION);
        int[] indices = MeshArrays.indices(mesh);
        for (int i = 0; i < indices.length; i++) {
            if (i % INDICES_PER_CHECK == 0) {
                Cancellation.check();
            }
            int at = 3 * indices[i];
            offer(eyeFromMesh, positions[at], positions[at + 1], positions[at + 2], true);
        }
    }

    private boolean offer(Affine toEye, double x, double y, double z, boolean keep) {
        return offer(toEye.apply(0, x, y, z), toEye.apply(1, x, y, z), toEye.apply(2, x, y, z), keep);
    }

    /** Returns whether a point of eye space may be an extreme. One behind the eye has no place in the picture. */
    private boolean offer(double x, double y, double z, boolean keep) {
        double w = clip[8] * x + clip[9] * y + clip[10] * z + clip[11];
        double across = w > 0 ? (clip[0] * x + clip[1] * y + clip[2] * z + clip[3]) / w : Double.NaN;
        double upward = w > 0 ? (clip[4] * x + clip[5] * y + clip[6] * z + clip[7]) / w : Double.NaN;
        boolean farther = across > reach[0]
                || -across > reach[1]
                || upward > reach[2]
                || -upward > reach[3]
                || z > reach[4]
                || -z > reach[5];
        if (farther && keep) {
            double[] values = {across, -across, upward, -upward, z, -z};
            for (int side = 0; side < SIDES; side++) {
                if (values[side] > reach[side]) {
                    reach[side] = values[side];
                    found[side] = new Vec3(x, y, z);
                }
            }
        }
        return farther || w <= 0;
    }
}
