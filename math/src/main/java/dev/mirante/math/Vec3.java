package dev.mirante.math;

import org.jspecify.annotations.Nullable;

/**
 * A point or a direction in space. Negative zero is stored as zero, so that equal vectors are {@code equals}.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 */
public record Vec3(double x, double y, double z) {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    /** The unit vector along x. */
    public static final Vec3 X = new Vec3(1, 0, 0);
    /** The unit vector along y. */
    public static final Vec3 Y = new Vec3(0, 1, 0);
    /** The unit vector along z. */
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** Creates the vector. */
    public Vec3 {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    /** Returns x, y or z for the axis 0, 1 or 2. */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException("axis (" + axis + ") must be 0, 1 or 2");
        };
    }

    /** Returns the sum. */
    public Vec3 plus(Vec3 v) {
        return new Vec3(x + v.x, y + v.y, z + v.z);
    }

    /** Returns the difference. */
    public Vec3 minus(Vec3 v) {
        return new Vec3(x - v.x, y - v.y, z - v.z);
    }

    /** Returns this vector scaled. */
    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Returns the opposite vector. */
    public Vec3 negated() {
        return new Vec3(-x, -y, -z);
    }

    /** Returns the dot product. */
    public double dot(Vec3 v) {
        return x * v.x + y * v.y + z * v.z;
    }

    /** Returns the right-handed cross product. */
    public Vec3 cross(Vec3 v) {
        return new Vec3(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    /** Returns the Euclidean length, also where its square would overflow or underflow. */
    public double length() {
        double squared = dot(this);
        return squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(Math.hypot(x, y), z);
    }

    /** Returns the distance to another point. */
    public double distanceTo(Vec3 point) {
        return minus(point).length();
    }

    /**
     * Returns the vector of length 1 in this direction.
     *
     * @throws ZeroVectorException if this vector is zero or not finite
     */
    public Vec3 normalized() {
        double length = length();
        if (length == 0 || !isFinite()) {
            throw new ZeroVectorException(this);
        }
        double rescale = Scalars.rescaling(length);
        return rescale == 1
                ? new Vec3(x / length, y / length, z / length)
                : times(rescale).normalized();
    }

    /**
     * Returns the angle to another direction, from 0° to 180°, with full precision near both ends.
     *
     * @throws ZeroVectorException if either vector is zero
     */
    public Angle angleTo(Vec3 other) {
        Vec3 a = normalized();
        Vec3 b = other.normalized();
        return Angle.atan2(a.cross(b).length(), a.dot(b));
    }

    /**
     * Returns some unit vector at right angles to this one.
     *
     * @throws ZeroVectorException if this vector is zero
     */
    public Vec3 perpendicular() {
        return (Math.abs(x) > Math.abs(z) ? new Vec3(-y, x, 0) : new Vec3(0, -z, y)).normalized();
    }

    /** Returns the point that is this one at t = 0 and the other at t = 1. */
    public Vec3 lerp(Vec3 other, double t) {
        return new Vec3(Scalars.lerp(x, other.x, t), Scalars.lerp(y, other.y, t), Scalars.lerp(z, other.z, t));
    }

    /** Returns the lesser of each pair of coordinates. */
    public Vec3 min(Vec3 v) {
        return new Vec3(Math.min(x, v.x), Math.min(y, v.y), Math.min(z, v.z));
    }

    /** Returns the greater of each pair of coordinates. */
    public Vec3 max(Vec3 v) {
        return new Vec3(Math.max(x, v.x), Math.max(y, v.y), Math.max(z, v.z));
    }

    /** Returns whether no coordinate is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** Returns this point in homogeneous coordinates, with w = 1. */
    public Vec4 asPoint() {
        return new Vec4(x, y, z, 1);
    }

    /** Returns the point at infinity in this direction, with w = 0. */
    public Vec4 asDirection() {
        return new Vec4(x, y, z, 0);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }

    // These two do what a record's own do, whose first call would add some milliseconds to every program's start.

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec3 v
                && Double.compare(x, v.x) == 0
                && Double.compare(y, v.y) == 0
                && Double.compare(z, v.z) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
    }
}
