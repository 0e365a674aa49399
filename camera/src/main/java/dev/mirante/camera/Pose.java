package dev.mirante.camera;

import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;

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

    /** Loose enough for axes that were once floats. */
    private static final double TOLERANCE = 1e-6;

    /** Below this sine, the angle between two directions is only rounding. */
    private static final double PARALLEL = 1e-12;

    /** Creates the pose, and checks that its axes are orthonormal and right-handed. */
    public Pose {
        Require.finite("position", position);
        double error = Math.abs(right.length() - 1)
                + Math.abs(up.length() - 1)
                + Math.abs(right.dot(up))
                + right.cross(up).distanceTo(back);
        if (!(error <= TOLERANCE)) {
            throw new IllegalArgumentException(
                    "right " + right + ", up " + up + " and back " + back + " must be orthonormal and right-handed");
        }
    }

    /**
     * Returns the frame with n along a normal and v as near to an up hint as it can be.
     *
     * <p>Where the hint is parallel to the normal it says nothing of the roll. Then u is where the shortest rotation
     * from +Y to the hint takes +X. For Y up and for Z up that is +X itself, as in a plan.
     */
    public static Pose of(Vec3 position, Vec3 normal, Vec3 upHint) {
        Vec3 n = Require.direction("normal", normal);
        Vec3 across = Require.direction("up", upHint).cross(n);
        Vec3 roughRight =
                across.length() > PARALLEL ? across : Upright.of(upHint).side();
        // A short cross product is not quite at right angles to n; crossing twice more makes it so.
        Vec3 v = n.cross(roughRight).normalized();
        return new Pose(position, v.cross(n), v, n);
    }

    /** Returns the pose of an eye that was looking down -Z with +Y up, and has been turned by a rotation. */
    public static Pose of(Vec3 position, Quaternion orientation) {
        return new Pose(position, orientation.rotate(Vec3.X), orientation.rotate(Vec3.Y), orientation.rotate(Vec3.Z));
    }

    @Override
    public Pose pose() {
        return this;
    }

    /** Returns the direction in which the eye looks, -back. */
    public Vec3 forward() {
        return back.negated();
    }

    /** Returns the rotation that takes the world's axes to the eye's. */
    public Quaternion orientation() {
        return Quaternion.of(Mat3.ofColumns(right, up, back));
    }

    /** Returns this pose, moved but not turned. */
    public Pose withPosition(Vec3 newPosition) {
        return new Pose(newPosition, right, up, back);
    }

    /** Returns a point in eye space. The position is subtracted first, so a scene far from the origin keeps its digits. */
    public Vec3 toEye(Vec3 worldPoint) {
        return directionToEye(worldPoint.minus(position));
    }

    /** Returns a point of eye space in the world. */
    public Vec3 toWorld(Vec3 eyePoint) {
        return position.plus(directionToWorld(eyePoint));
    }

    /** Returns a direction in eye space. */
    public Vec3 directionToEye(Vec3 worldDirection) {
        return new Vec3(right.dot(worldDirection), up.dot(worldDirection), back.dot(worldDirection));
    }

    /** Returns a direction of eye space in the world. */
    public Vec3 directionToWorld(Vec3 eyeDirection) {
        return right.times(eyeDirection.x()).plus(up.times(eyeDirection.y())).plus(back.times(eyeDirection.z()));
    }

    /** Returns R, the rotation whose rows are the eye's axes. */
    public Mat3 rotation() {
        return Mat3.ofRows(right, up, back);
    }

    /** Returns the view matrix, R · T(-position). */
    public Mat4 eyeFromWorld() {
        return Mat4.affine(rotation(), toEye(Vec3.ZERO));
    }

    /** Returns the inverse of the view matrix. */
    public Mat4 worldFromEye() {
        return Mat4.affine(rotation().transposed(), position);
    }
}
