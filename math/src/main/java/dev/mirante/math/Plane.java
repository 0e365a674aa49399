package dev.mirante.math;

/**
 * The points p with normal · p + offset = 0. The side that the normal points to is the positive one.
 *
 * @param normal the unit normal
 * @param offset the signed distance of the origin from the plane
 */
public record Plane(Vec3 normal, double offset) {
    /**
     * Creates the plane, scaling the equation so that the normal has unit length.
     *
     * @throws ZeroVectorException if the normal is zero
     */
    public Plane {
        double length = normal.length();
        normal = normal.normalized();
        offset = offset / length + 0.0;
        if (!Double.isFinite(offset)) {
            throw new IllegalArgumentException("a plane's offset must be finite, not " + offset);
        }
    }

    /** Returns the plane ax + by + cz + d = 0. */
    public static Plane of(double a, double b, double c, double d) {
        return new Plane(new Vec3(a, b, c), d);
    }

    /** Returns the plane through a point with a given normal. */
    public static Plane through(Vec3 point, Vec3 normal) {
        return new Plane(normal, -normal.dot(point));
    }

    /**
     * Returns the plane through three points, which run counter-clockwise when seen from its positive side.
     *
     * @throws ZeroVectorException if they lie on one line
     */
    public static Plane through(Vec3 a, Vec3 b, Vec3 c) {
        return through(a, b.minus(a).cross(c.minus(a)));
    }

    /** Returns the distance of a point from this plane, negative on the side away from the normal. */
    public double signedDistanceTo(Vec3 point) {
        return normal.dot(point) + offset;
    }

    /** Returns the point of this plane that is nearest to a given one. */
    public Vec3 nearestPointTo(Vec3 point) {
        return point.minus(normal.times(signedDistanceTo(point)));
    }

    /** Returns the same plane with its sides exchanged. */
    public Plane flipped() {
        return new Plane(normal.negated(), -offset);
    }

    /** Returns (a, b, c, d), whose dot product with a homogeneous point says which side that is on. */
    public Vec4 coefficients() {
        return new Vec4(normal.x(), normal.y(), normal.z(), offset);
    }

    /**
     * Returns the image of this plane, with the image of the positive side still positive.
     *
     * @throws SingularMatrixException if the transform has no inverse
     */
    public Plane transformedBy(Mat4 transform) {
        Vec4 image = transform.inverse().transposed().times(coefficients());
        return new Plane(image.xyz(), image.w());
    }
}
