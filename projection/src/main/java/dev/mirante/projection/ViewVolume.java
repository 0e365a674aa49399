package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;

/**
 * The geometry of a planar projection, in eye space. All of it is read from the matrix, so it holds for oblique,
 * off-centre, infinite and third parties' projections alike.
 */
public final class ViewVolume {
    private final Mat4 clipFromEye;
    private final Mat4 eyeFromClip;

    ViewVolume(Mat4 clipFromEye) {
        this.clipFromEye = clipFromEye;
        this.eyeFromClip = clipFromEye.inverse();
    }

    /** Returns the projection's matrix. */
    public Mat4 clipFromEye() {
        return clipFromEye;
    }

    /** Returns the inverse of the projection's matrix. */
    public Mat4 eyeFromClip() {
        return eyeFromClip;
    }

    /** Returns whether the projectors are parallel. */
    public boolean isParallel() {
        return clipFromEye.row(3).xyz().length() == 0;
    }

    /**
     * Returns where the projectors meet: a point, with w = 1, or for parallel ones the unit direction towards the
     * viewer, with w = 0.
     */
    public Vec4 centerOfProjection() {
        return isParallel()
                ? directionThrough(Vec2.ZERO).negated().asDirection()
                : eyeFromClip.column(2).dividedByW().asPoint();
    }

    /** Returns the distance along the view axis at which the central ray enters the volume. */
    public double near() {
        return -rayThrough(Vec2.ZERO).origin().z();
    }

    /** Returns the distance along the view axis at which the central ray leaves the volume, which may be infinite. */
    public double far() {
        Ray ray = rayThrough(Vec2.ZERO);
        Vec4 farPlane = clipFromEye.row(3).minus(clipFromEye.row(2));
        double approach = -farPlane.dot(ray.direction().asDirection());
        return approach > 0
                ? -ray.at(farPlane.dot(ray.origin().asPoint()) / approach).z()
                : Double.POSITIVE_INFINITY;
    }

    /** Returns whether a point of eye space lies inside or on the boundary. */
    public boolean contains(Vec3 eyePoint) {
        Vec4 clip = clipFromEye.times(eyePoint.asPoint());
        double w = clip.w();
        return w > 0 && Math.abs(clip.x()) <= w && Math.abs(clip.y()) <= w && Math.abs(clip.z()) <= w;
    }

    /** Returns the projector through normalized device coordinates, from the near plane onwards. */
    public Ray rayThrough(Vec2 ndc) {
        Vec4 start = eyeFromClip.times(new Vec4(ndc.x(), ndc.y(), -1, 1));
        // A tilted near plane may miss the ray.
        Vec3 origin = start.w() > 0 ? start.dividedByW() : centerOfProjection().xyz();
        return new Ray(origin, directionThrough(ndc));
    }

    /** A projector is where the planes x = ndc.x · w and y = ndc.y · w meet; the depth row would only add rounding. */
    private Vec3 directionThrough(Vec2 ndc) {
        Vec3 w = clipFromEye.row(3).xyz();
        Vec3 upright = clipFromEye.row(0).xyz().minus(w.times(ndc.x())).normalized();
        Vec3 level = clipFromEye.row(1).xyz().minus(w.times(ndc.y())).normalized();
        Vec3 direction = upright.cross(level).normalized();
        Vec3 deeper = isParallel() ? clipFromEye.row(2).xyz() : w;
        return direction.dot(deeper) < 0 ? direction.negated() : direction;
    }
}
