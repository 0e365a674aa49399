package dev.mirante.math;

/**
 * A point or a direction in the plane. Negative zero is stored as zero, so that equal vectors are {@code equals}.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 */
public record Vec2(double x, double y) {
    /** The origin. */
    public static final Vec2 ZERO = new Vec2(0, 0);

    /** Creates the vector. */
    public Vec2 {
        x += 0.0;
        y += 0.0;
    }

    /** Returns the sum. */
    public Vec2 plus(Vec2 v) {
        return new Vec2(x + v.x, y + v.y);
    }

    /** Returns the difference. */
    public Vec2 minus(Vec2 v) {
        return new Vec2(x - v.x, y - v.y);
    }

    /** Returns this vector scaled. */
    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    /** Returns the opposite vector. */
    public Vec2 negated() {
        return new Vec2(-x, -y);
    }

    /** Returns the dot product. */
    public double dot(Vec2 v) {
        return x * v.x + y * v.y;
    }

    /** Returns the signed area of the parallelogram on the two vectors. */
    public double cross(Vec2 v) {
        return x * v.y - y * v.x;
    }

    /** Returns the Euclidean length. */
    public double length() {
        return Math.hypot(x, y);
    }

    /** Returns the distance to another point. */
    public double distanceTo(Vec2 point) {
        return minus(point).length();
    }

    /**
     * Returns the vector of length 1 in this direction.
     *
     * @throws ZeroVectorException if this vector is zero or not finite
     */
    public Vec2 normalized() {
        double length = length();
        if (length == 0 || !isFinite()) {
            throw new ZeroVectorException(this);
        }
        double rescale = Scalars.rescaling(length);
        return rescale == 1 ? new Vec2(x / length, y / length) : times(rescale).normalized();
    }

    /** Returns the point that is this one at t = 0 and the other at t = 1. */
    public Vec2 lerp(Vec2 other, double t) {
        return new Vec2(Scalars.lerp(x, other.x, t), Scalars.lerp(y, other.y, t));
    }

    /** Returns whether neither coordinate is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
