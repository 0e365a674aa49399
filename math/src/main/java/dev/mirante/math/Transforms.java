package dev.mirante.math;

/** The affine transforms of space. Rotations are counter-clockwise when their axis points at the viewer. */
public final class Transforms {
    private Transforms() {}

    /** Returns the translation by an offset. */
    public static Mat4 translation(Vec3 offset) {
        return Mat4.affine(Mat3.IDENTITY, offset);
    }

    /** Returns the translation by an offset. */
    public static Mat4 translation(double x, double y, double z) {
        return translation(new Vec3(x, y, z));
    }

    /** Returns the uniform scale about the origin. */
    public static Mat4 scale(double factor) {
        return scale(factor, factor, factor);
    }

    /** Returns the scale about the origin, with a factor for each axis. */
    public static Mat4 scale(double x, double y, double z) {
        return Mat4.affine(Mat3.ofRows(Vec3.X.times(x), Vec3.Y.times(y), Vec3.Z.times(z)), Vec3.ZERO);
    }

    /** Returns the reflection in a plane. */
    public static Mat4 mirror(Plane plane) {
        Vec3 push = plane.normal().times(-2);
        return Mat4.affine(identityPlusOuterProduct(push, plane.normal()), push.times(plane.offset()));
    }

    /**
     * Returns the shear p → p + (axis · p) slide. With the axis Z and the slide (a, b, 0), that is x += a z, y += b z.
     *
     * @throws IllegalArgumentException if the two are not at right angles
     */
    public static Mat4 shear(Vec3 axis, Vec3 slide) {
        if (Math.abs(axis.dot(slide)) > 1e-12 * axis.length() * slide.length()) {
            throw new IllegalArgumentException("slide " + slide + " must be at right angles to axis " + axis);
        }
        return Mat4.affine(identityPlusOuterProduct(slide, axis), Vec3.ZERO);
    }

    /**
     * Returns the rotation about an axis through the origin, by Rodrigues' formula.
     *
     * @throws ZeroVectorException if the axis is zero
     */
    public static Mat4 rotation(Vec3 axis, Angle angle) {
        Vec3 k = axis.normalized();
        Mat3 linear = Mat3.ofColumns(turn(Vec3.X, k, angle), turn(Vec3.Y, k, angle), turn(Vec3.Z, k, angle));
        return Mat4.affine(linear, Vec3.ZERO);
    }

    /** Returns the rotation about any line. */
    public static Mat4 rotation(Ray line, Angle angle) {
        return about(line.origin(), rotation(line.direction(), angle));
    }

    /** Returns a transform made about the origin, moved so that it acts about another point. */
    public static Mat4 about(Vec3 fixedPoint, Mat4 transform) {
        return translation(fixedPoint).times(transform).times(translation(fixedPoint.negated()));
    }

    /** Returns the transform from coordinates in a frame to the coordinates in which that frame is given. */
    public static Mat4 fromBasis(Vec3 origin, Vec3 u, Vec3 v, Vec3 n) {
        return Mat4.affine(Mat3.ofColumns(u, v, n), origin);
    }

    /**
     * Returns the change of basis into a frame, whose axes need be neither of unit length nor at right angles.
     *
     * @throws SingularMatrixException if the axes lie in one plane
     */
    public static Mat4 toBasis(Vec3 origin, Vec3 u, Vec3 v, Vec3 n) {
        return fromBasis(origin, u, v, n).inverse();
    }

    private static Vec3 turn(Vec3 v, Vec3 unitAxis, Angle angle) {
        Vec3 along = unitAxis.times(unitAxis.dot(v));
        return along.plus(v.minus(along).times(angle.cos()))
                .plus(unitAxis.cross(v).times(angle.sin()));
    }

    private static Mat3 identityPlusOuterProduct(Vec3 column, Vec3 row) {
        return Mat3.ofColumns(
                Vec3.X.plus(column.times(row.x())),
                Vec3.Y.plus(column.times(row.y())),
                Vec3.Z.plus(column.times(row.z())));
    }
}
