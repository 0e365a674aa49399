package dev.mirante.math;

/**
 * Homogeneous coordinates: the point (x/w, y/w, z/w), or with w = 0 the point at infinity towards (x, y, z).
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 * @param w the weight
 */
public record Vec4(double x, double y, double z, double w) {
    /** Creates the vector. Negative zero is stored as zero, so that equal vectors are {@code equals}. */
    public Vec4 {
        x += 0.0;
        y += 0.0;
        z += 0.0;
        w += 0.0;
    }

    /** Returns the sum. */
    public Vec4 plus(Vec4 v) {
        return new Vec4(x + v.x, y + v.y, z + v.z, w + v.w);
    }

    /** Returns the difference. */
    public Vec4 minus(Vec4 v) {
        return new Vec4(x - v.x, y - v.y, z - v.z, w - v.w);
    }

    /** Returns this vector scaled. */
    public Vec4 times(double factor) {
        return new Vec4(x * factor, y * factor, z * factor, w * factor);
    }

    /** Returns the dot product. */
    public double dot(Vec4 v) {
        return x * v.x + y * v.y + z * v.z + w * v.w;
    }

    /** Returns the vector that is this one at t = 0 and the other at t = 1. */
    public Vec4 lerp(Vec4 other, double t) {
        return new Vec4(
                Scalars.lerp(x, other.x, t),
                Scalars.lerp(y, other.y, t),
                Scalars.lerp(z, other.z, t),
                Scalars.lerp(w, other.w, t));
    }

    /** Returns the first three coordinates as they are. */
    public Vec3 xyz() {
        return new Vec3(x, y, z);
    }

    /**
     * Returns the point that these coordinates stand for.
     *
     * @throws IllegalArgumentException if w is 0
     */
    public Vec3 dividedByW() {
        if (w == 0) {
            throw new IllegalArgumentException("the point " + this + " is at infinity");
        }
        return new Vec3(x / w, y / w, z / w);
    }

    /** Returns whether no coordinate is infinite or NaN. */
    public boolean isFinite() {
        return xyz().isFinite() && Double.isFinite(w);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ", " + w + ")";
    }
}
