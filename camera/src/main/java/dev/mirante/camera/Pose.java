package dev.mirante.camera;

import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;

/**
 * The eye's frame in the world: its position, and orthonormal, right-handed axes. The eye looks along -back. A pose is
 * also the plainest camera.
 *
 * @param position the origin of eye space
 * @param right the eye's x axis, u
 * @param up the eye's y axis, v
 * @param back the eye's z axis, n
 */
public record Pose(Vec3 position, Vec3 right, Vec3 up, Vec3 back) implements Camera {
    /** The eye at the origin, looking down -Z. */
    public static final Pose IDENTITY = new Pose(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    /** Returns the frame with n along a normal and v as near to an up hint as it can be. */
    public static Pose of(Vec3 position, Vec3 normal, Vec3 upHint) {
        Vec3 n = normal.normalized();
        Vec3 u = upHint.cross(n).normalized();
        return new Pose(position, u, n.cross(u), n);
    }

    @Override
    public Pose pose() {
        return this;
    }

    /** Returns R, the rotation whose rows are the eye's axes. */
    public Mat3 rotation() {
        return Mat3.ofRows(right, up, back);
    }

    /** Returns the view matrix, R · T(-position). */
    public Mat4 eyeFromWorld() {
        return Mat4.affine(rotation(), rotation().times(position.negated()));
    }

    /** Returns the inverse of the view matrix. */
    public Mat4 worldFromEye() {
        return Mat4.affine(rotation().transposed(), position);
    }
}
