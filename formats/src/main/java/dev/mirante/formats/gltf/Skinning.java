package dev.mirante.formats.gltf;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Moves each vertex by the weighted mean of its joints' transforms. */
final class Skinning {
    private static final int PER_SET = 4;

    private final Document document;
    private final List<Mat4> joints;
    private final List<Influences> sets = new ArrayList<>();

    /** Four joints and four weights for each vertex. */
    private static final class Influences {
        final float[] joints;
        final float[] weights;

        Influences(float[] joints, float[] weights) {
            this.joints = joints;
            this.weights = weights;
        }
    }

    /** Takes for each joint the transform from the mesh as it is stored to the mesh as it is posed. */
    Skinning(Document document, List<Mat4> joints) {
        this.document = document;
        this.joints = joints;
    }

    void add(float[] jointIndices, float[] weights) {
        sets.add(new Influences(jointIndices, weights));
    }

    /** Poses positions and normals in place. The array of normals may be empty. */
    void apply(float[] positions, float[] normals) {
        for (int vertex = 0; 3 * vertex < positions.length; vertex++) {
            double[] m = blend(vertex);
            Vec3 x = new Vec3(m[0], m[1], m[2]);
            Vec3 y = new Vec3(m[3], m[4], m[5]);
            Vec3 z = new Vec3(m[6], m[7], m[8]);
            Vec3 turned = combine(x, y, z, Normals.get(positions, vertex));
            Normals.set(positions, vertex, turned.plus(new Vec3(m[9], m[10], m[11])));
            if (normals.length > 0) {
                // The inverse transpose, times the square of the determinant: its length is mended later.
                Vec3 normal = combine(y.cross(z), z.cross(x), x.cross(y), Normals.get(normals, vertex));
                Normals.set(normals, vertex, normal.times(Math.signum(x.dot(y.cross(z)))));
            }
        }
    }

    private static Vec3 combine(Vec3 x, Vec3 y, Vec3 z, Vec3 v) {
        return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
    }

    /** Returns the top three rows of a vertex's transform, by columns. With no weights it follows the first joint. */
    private double[] blend(int vertex) {
        double[] sum = new double[12];
        double total = 0;
        for (Influences set : sets) {
            for (int at = PER_SET * vertex; at < PER_SET * (vertex + 1); at++) {
                if (set.weights[at] > 0) {
                    accumulate(sum, set.joints[at], set.weights[at]);
                    total += set.weights[at];
                }
            }
        }
        if (total == 0) {
            accumulate(sum, 0, 1);
            return sum;
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] /= total;
        }
        return sum;
    }

    private void accumulate(double[] sum, float joint, double weight) {
        if (!(joint >= 0 && joint < joints.size())) {
            throw document.error(
                    "a vertex names joint " + (long) joint + ", but its skin has " + joints.size() + " joints");
        }
        Mat4 transform = joints.get((int) joint);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * transform.get(i % 3, i / 3);
        }
    }
}
