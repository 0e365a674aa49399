package dev.mirante.math;

import java.util.OptionalDouble;

/**
 * A half-line. Its direction has unit length, so that positions along it are distances.
 *
 * @param origin where it starts
 * @param direction the unit direction
 */
public record Ray(Vec3 origin, Vec3 direction) {
    /**
     * Creates the ray, scaling the direction to unit length.
     *
     * @throws ZeroVectorException if the direction is zero
     */
    public Ray {
        if (!origin.isFinite()) {
            throw new IllegalArgumentException("a ray's origin must be finite, not " + origin);
        }
        direction = direction.normalized();
    }

    /** Returns the point at a distance along this ray. */
    public Vec3 at(double distance) {
        return origin.plus(direction.times(distance));
    }

    /** Returns the shortest distance from this ray to a point. */
    public double distanceTo(Vec3 point) {
        Vec3 offset = point.minus(origin);
        return offset.dot(direction) <= 0
                ? offset.length()
                : offset.cross(direction).length();
    }

    /** Returns the distance at which this ray meets a plane. A ray parallel to the plane does not. */
    public OptionalDouble intersect(Plane plane) {
        return ahead(-plane.signedDistanceTo(origin) / plane.normal().dot(direction));
    }

    /** Returns the distance at which this ray enters a box, which is 0 from inside. */
    public OptionalDouble intersect(Box box) {
        if (box.isEmpty()) {
            return OptionalDouble.empty();
        }
        double enter = 0;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double toMin = box.min().get(axis) - origin.get(axis);
            double toMax = box.max().get(axis) - origin.get(axis);
            double speed = direction.get(axis);
            if (speed != 0) {
                enter = Math.max(enter, Math.min(toMin / speed, toMax / speed));
                leave = Math.min(leave, Math.max(toMin / speed, toMax / speed));
            } else if (toMin > 0 || toMax < 0) {
                return OptionalDouble.empty();
            }
        }
        return enter <= leave ? ahead(enter) : OptionalDouble.empty();
    }

    /** Returns the distance at which this ray meets a triangle from either side (Möller and Trumbore, 1997). */
    public OptionalDouble intersect(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 ab = b.minus(a);
        Vec3 ac = c.minus(a);
        Vec3 offset = origin.minus(a);
        Vec3 p = direction.cross(ac);
        Vec3 q = offset.cross(ab);
        double determinant = ab.dot(p);
        double u = offset.dot(p) / determinant;
        double v = direction.dot(q) / determinant;
        return u >= 0 && v >= 0 && u + v <= 1 ? ahead(ac.dot(q) / determinant) : OptionalDouble.empty();
    }

    /** Returns the image of this ray under an affine transform. */
    public Ray transformedBy(Mat4 transform) {
        return new Ray(transform.transformPoint(origin), transform.transformDirection(direction));
    }

    private static OptionalDouble ahead(double distance) {
        return distance >= 0 && Double.isFinite(distance) ? OptionalDouble.of(distance + 0.0) : OptionalDouble.empty();
    }
}
