package dev.mirante.core.query;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;

/**
 * The space in which a ray is the z axis, with the lengths of the world. Whether the ray meets a triangle is then a
 * question in the plane, to which two triangles that share an edge give consistent answers (Woop, Benthin and Wald,
 * 2013). It shows one part at a time.
 */
final class RaySpace {
    /** The most by which a vertex is rounded on its way here, as a share of the terms that go into it. */
    private static final double ROUNDING = 0x1p-48;

    private static final float[] NO_POSITIONS = {};
    private static final int[] NO_INDICES = {};

    final Ray ray;

    /** A bound on the rounding that the ray's own coordinates bring. */
    final double originSize;

    /** How far a vertex of the present part may be from where exact arithmetic would put it. */
    double slack;

    private final Vec3 right;
    private final Vec3 up;
    private final double[] rayFromMesh = new double[12];
    private float[] positions = NO_POSITIONS;
    private int[] indices = NO_INDICES;
    private int corners;

    RaySpace(Ray ray) {
        this.ray = ray;
        // Duff and others, "Building an Orthonormal Basis, Revisited", 2017.
        Vec3 n = ray.direction();
        double sign = Math.copySign(1, n.z());
        double a = -1 / (sign + n.z());
        double b = n.x() * n.y() * a;
        right = new Vec3(1 + sign * n.x() * n.x() * a, sign * b, -sign * n.x());
        up = new Vec3(b, sign + n.y() * n.y() * a, -n.y());
        Vec3 origin = ray.origin();
        originSize = Math.abs(origin.x()) + Math.abs(origin.y()) + Math.abs(origin.z());
    }

    void show(Placed placed) {
        positions = MeshArrays.values(placed.mesh(), Mesh.Attribute.POSITION);
        indices = MeshArrays.indices(placed.mesh());
        corners = placed.mesh().primitive().vertexCount();
        slack = ROUNDING * (placed.size + originSize);
        setRow(0, right, placed.worldFromMesh);
        setRow(4, up, placed.worldFromMesh);
        setRow(8, ray.direction(), placed.worldFromMesh);
    }

    private void setRow(int at, Vec3 axis, Affine m) {
        for (int column = 0; column < 3; column++) {
            rayFromMesh[at + column] =
                    axis.x() * m.get(0, column) + axis.y() * m.get(1, column) + axis.z() * m.get(2, column);
        }
        Vec3 origin = ray.origin();
        rayFromMesh[at + 3] = axis.x() * (m.get(0, 3) - origin.x())
                + axis.y() * (m.get(1, 3) - origin.y())
                + axis.z() * (m.get(2, 3) - origin.z());
    }

    /** Returns one coordinate of a corner of a primitive. */
    double get(int primitive, int corner, int axis) {
        int at = 3 * indices[corners * primitive + corner];
        double[] m = rayFromMesh;
        return m[4 * axis] * positions[at]
                + m[4 * axis + 1] * positions[at + 1]
                + m[4 * axis + 2] * positions[at + 2]
                + m[4 * axis + 3];
    }

    Vec3 corner(int primitive, int corner) {
        return new Vec3(get(primitive, corner, 0), get(primitive, corner, 1), get(primitive, corner, 2));
    }

    Vec3 directionToWorld(Vec3 direction) {
        return right.times(direction.x())
                .plus(up.times(direction.y()))
                .plus(ray.direction().times(direction.z()));
    }

    Vec3 toWorld(Vec3 point) {
        return ray.origin().plus(directionToWorld(point));
    }
}
