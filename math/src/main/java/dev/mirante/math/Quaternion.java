package dev.mirante.math;

/**
 * A rotation, as the unit quaternion w + xi + yj + zk. A quaternion and its negative are the same rotation.
 *
 * @param x the i part
 * @param y the j part
 * @param z the k part
 * @param w the real part
 */
public record Quaternion(double x, double y, double z, double w) {
    /** The rotation that changes nothing. */
    public static final Quaternion IDENTITY = new Quaternion(0, 0, 0, 1);

    /**
     * Creates the rotation, scaled to unit length so that long products do not drift.
     *
     * @throws ZeroVectorException if the parts are all zero or not finite
     */
    public Quaternion {
        double length = Math.hypot(new Vec3(x, y, z).length(), w);
        if (!(length > 0 && Double.isFinite(length))) {
            throw new ZeroVectorException(new Vec4(x, y, z, w));
        }
        x = x / length + 0.0;
        y = y / length + 0.0;
        z = z / length + 0.0;
        w = w / length + 0.0;
    }

    /**
     * Returns the rotation about an axis, counter-clockwise when the axis points at the viewer.
     *
     * @throws ZeroVectorException if the axis is zero
     */
    public static Quaternion about(Vec3 axis, Angle angle) {
        Angle half = angle.times(0.5);
        return of(axis.normalized().times(half.sin()), half.cos());
    }

    /**
     * Returns the shortest rotation that turns one direction into another.
     *
     * @throws ZeroVectorException if either is zero
     */
    public static Quaternion between(Vec3 from, Vec3 to) {
        Vec3 a = from.normalized();
        Vec3 b = to.normalized();
        // For nearly opposite directions a × b is mostly rounding error; a × (a + b) is the same vector, without it.
        Vec3 axis = a.cross(a.plus(b));
        return about(axis.length() == 0 ? a.perpendicular() : axis, a.angleTo(b));
    }

    /** Returns the rotation that an orthonormal, right-handed matrix performs, by Shepperd's method. */
    public static Quaternion of(Mat3 rotation) {
        Vec3 a = rotation.row(0);
        Vec3 b = rotation.row(1);
        Vec3 c = rotation.row(2);
        if (a.x() + b.y() + c.z() > 0) {
            return new Quaternion(c.y() - b.z(), a.z() - c.x(), b.x() - a.y(), 1 + a.x() + b.y() + c.z());
        }
        if (a.x() >= b.y() && a.x() >= c.z()) {
            return new Quaternion(1 + a.x() - b.y() - c.z(), a.y() + b.x(), a.z() + c.x(), c.y() - b.z());
        }
        if (b.y() >= c.z()) {
            return new Quaternion(a.y() + b.x(), 1 - a.x() + b.y() - c.z(), b.z() + c.y(), a.z() - c.x());
        }
        return new Quaternion(a.z() + c.x(), b.z() + c.y(), 1 - a.x() - b.y() + c.z(), b.x() - a.y());
    }

    private static Quaternion of(Vec3 vector, double real) {
        return new Quaternion(vector.x(), vector.y(), vector.z(), real);
    }

    private Vec3 vector() {
        return new Vec3(x, y, z);
    }

    /** Returns the product, which rotates by {@code right} first. */
    public Quaternion times(Quaternion right) {
        Vec3 a = vector();
        Vec3 b = right.vector();
        return of(b.times(w).plus(a.times(right.w)).plus(a.cross(b)), w * right.w - a.dot(b));
    }

    /** Returns the rotation that undoes this one. */
    public Quaternion inverse() {
        return new Quaternion(-x, -y, -z, w);
    }

    /** Returns a vector rotated. */
    public Vec3 rotate(Vec3 v) {
        Vec3 twice = vector().cross(v).times(2);
        return v.plus(twice.times(w)).plus(vector().cross(twice));
    }

    /** Returns how far this rotation turns about its {@link #axis}, from 0° to 180°. */
    public Angle angle() {
        return Angle.atan2(vector().length(), Math.abs(w)).times(2);
    }

    /** Returns the unit axis of this rotation, or X if it does not turn. */
    public Vec3 axis() {
        return vector().length() == 0 ? Vec3.X : vector().normalized().times(w < 0 ? -1 : 1);
    }

    /** Returns the rotation that turns at a steady rate, the short way, from this at t = 0 to the other at t = 1. */
    public Quaternion slerp(Quaternion other, double t) {
        Quaternion step = inverse().times(other);
        return times(about(step.axis(), step.angle().times(t)));
    }

    /** Returns this rotation as a linear map. */
    public Mat3 toMat3() {
        return Mat3.ofColumns(rotate(Vec3.X), rotate(Vec3.Y), rotate(Vec3.Z));
    }

    /** Returns this rotation as an affine transform. */
    public Mat4 toMat4() {
        return Mat4.affine(toMat3(), Vec3.ZERO);
    }
}
