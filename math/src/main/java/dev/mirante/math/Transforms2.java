package dev.mirante.math;

/** The affine transforms of the plane, as homogeneous matrices. Rotations turn the x axis towards the y axis. */
public final class Transforms2 {
    private Transforms2() {}

    /** Returns the translation by an offset. */
    public static Mat3 translation(Vec2 offset) {
        return fromBasis(offset, new Vec2(1, 0), new Vec2(0, 1));
    }

    /** Returns the scale about the origin, with a factor for each axis. */
    public static Mat3 scale(double x, double y) {
        return fromBasis(Vec2.ZERO, new Vec2(x, 0), new Vec2(0, y));
    }

    /**
     * Returns the reflection in the line through a point along a direction.
     *
     * @throws ZeroVectorException if the direction is zero
     */
    public static Mat3 mirror(Vec2 point, Vec2 direction) {
        Vec2 d = direction.normalized();
        double cos = d.x() * d.x() - d.y() * d.y();
        double sin = 2 * d.x() * d.y();
        return about(point, fromBasis(Vec2.ZERO, new Vec2(cos, sin), new Vec2(sin, -cos)));
    }

    /** Returns the shear (x, y) → (x + xPerY y, y + yPerX x). */
    public static Mat3 shear(double xPerY, double yPerX) {
        return fromBasis(Vec2.ZERO, new Vec2(1, yPerX), new Vec2(xPerY, 1));
    }

    /** Returns the rotation about the origin. */
    public static Mat3 rotation(Angle angle) {
        return fromBasis(Vec2.ZERO, new Vec2(angle.cos(), angle.sin()), new Vec2(-angle.sin(), angle.cos()));
    }

    /** Returns a transform made about the origin, moved so that it acts about another point. */
    public static Mat3 about(Vec2 fixedPoint, Mat3 transform) {
        return translation(fixedPoint).times(transform).times(translation(fixedPoint.negated()));
    }

    /** Returns the transform from coordinates in a frame to the coordinates in which that frame is given. */
    public static Mat3 fromBasis(Vec2 origin, Vec2 u, Vec2 v) {
        return Mat3.ofRows(new Vec3(u.x(), v.x(), origin.x()), new Vec3(u.y(), v.y(), origin.y()), Vec3.Z);
    }

    /**
     * Returns the change of basis into a frame.
     *
     * @throws SingularMatrixException if the axes are parallel
     */
    public static Mat3 toBasis(Vec2 origin, Vec2 u, Vec2 v) {
        return fromBasis(origin, u, v).inverse();
    }

    /**
     * Returns the map that takes two opposite corners of a window to two of a viewport. Corners given in the other
     * order on one axis flip that axis.
     *
     * @throws IllegalArgumentException if the window has no width or no height
     */
    public static Mat3 windowToViewport(Vec2 windowFrom, Vec2 windowTo, Vec2 viewportFrom, Vec2 viewportTo) {
        Vec2 window = windowTo.minus(windowFrom);
        Vec2 viewport = viewportTo.minus(viewportFrom);
        if (window.x() == 0 || window.y() == 0) {
            throw new IllegalArgumentException("the window from " + windowFrom + " to " + windowTo + " is empty");
        }
        return translation(viewportFrom)
                .times(scale(viewport.x() / window.x(), viewport.y() / window.y()))
                .times(translation(windowFrom.negated()));
    }
}
