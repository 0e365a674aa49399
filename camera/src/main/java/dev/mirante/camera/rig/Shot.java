package dev.mirante.camera.rig;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;

/**
 * A planar view, told from what it looks at rather than from its eye. In this form a parallel view is just a
 * perspective one whose convergence is 0, so any two can be mixed.
 *
 * @param focus a point on the view axis
 * @param orientation the eye's axes
 * @param size half of the picture's height at the focus
 * @param rows the projection matrix for a space with the focus at its origin and size as its unit, scaled so that w is
 *     1 at the focus; its depth row is not used
 * @param front how far the near plane is before the focus, in units of size
 * @param back how far the far plane is behind the focus, in units of size; it may be infinite
 */
record Shot(Vec3 focus, Quaternion orientation, double size, Mat4 rows, double front, double back) {
    /** With less convergence the eye would be too far away for floats, and the picture is parallel to the pixel. */
    private static final double LEAST_CONVERGENCE = 2e-4;

    private static final double LEAST_NEAR = 1e-4;
    private static final double AMPLE_NEAR = 0.02;
    private static final double VERY_FAR = 1e4;

    static Shot of(View view, PlanarProjection projection, double distance) {
        ViewVolume volume = projection.volume(view.viewport());
        Mat4 fromFocus = volume.clipFromEye().times(Transforms.translation(0, 0, -distance));
        double w = fromFocus.get(3, 3);
        double size = w / Math.hypot(fromFocus.get(1, 0), fromFocus.get(1, 1));
        Mat4 sized = fromFocus.times(Transforms.scale(size));
        Mat4 rows = Mat4.ofRows(
                sized.row(0).times(1 / w),
                sized.row(1).times(1 / w),
                sized.row(2),
                sized.row(3).times(1 / w));
        return new Shot(
                view.pose().toWorld(Vec3.Z.times(-distance)),
                view.pose().orientation(),
                size,
                rows,
                (distance - volume.near()) / size,
                (volume.far() - distance) / size);
    }

    /** Returns the shot at t, which lies strictly between 0 and 1. Size changes by equal factors, as a zoom should. */
    Shot towards(Shot to, Turn turn, double t) {
        double mixedSize = size * Math.pow(to.size / size, t);
        // The focus slides while the eye turns, which shifts the scene in depth by up to that slide.
        double slack = 4 * t * (1 - t) * focus.distanceTo(to.focus);
        Vec4[] mixed = new Vec4[4];
        for (int row = 0; row < 4; row++) {
            mixed[row] = rows.row(row).lerp(to.rows.row(row), t);
        }
        return new Shot(
                focus.lerp(to.focus, t),
                turn.at(t),
                mixedSize,
                Mat4.ofRows(mixed[0], mixed[1], mixed[2], mixed[3]),
                ((1 - t) * front * size + t * to.front * to.size + slack) / mixedSize,
                ((1 - t) * back * size + t * to.back * to.size + slack) / mixedSize);
    }

    /**
     * Returns the view whose eye is as far from the focus as the centre of projection, if there is one.
     *
     * @param wantedNear a near distance that is small enough; a smaller one would only waste the depth buffer
     */
    View toView(Viewport viewport, double wantedNear) {
        double convergence = -rows.get(3, 2);
        boolean parallel = convergence < LEAST_CONVERGENCE;
        double distance = parallel ? Math.max(front, 0) + 1 : 1 / convergence;
        double near = Math.max(
                distance - front, Math.max(LEAST_NEAR * distance, Math.min(wantedNear / size, AMPLE_NEAR * distance)));
        double far = Math.max(distance + (parallel ? Math.min(back, VERY_FAR) : back), 2 * near);
        Vec4 w = parallel ? new Vec4(0, 0, 0, 1) : rows.row(3);
        // Any depth row will do that makes the matrix invertible and grows away from the eye: the range replaces it.
        Mat4 clipFromEye = Mat4.ofRows(rows.row(0), rows.row(1), new Vec4(0, 0, -1, 0), w)
                .times(Transforms.translation(0, 0, distance))
                .times(Transforms.scale(1 / size));
        Pose pose = Pose.of(focus.plus(orientation.rotate(Vec3.Z.times(distance * size))), orientation);
        return View.of(
                camera(pose, distance * size),
                new MatrixProjection(clipFromEye).withDepthRange(near * size, far * size),
                viewport);
    }

    /** Returns where a view's projectors meet, in eye space, or the origin if it has no such point of its own. */
    static Vec3 centerOf(View view) {
        return !view.isParallel() && view.projection() instanceof PlanarProjection planar
                ? planar.volume(view.viewport()).centerOfProjection().xyz()
                : Vec3.ZERO;
    }

    /** Returns how far ahead of the eye a view's pivot lies, or 0 if it has none. */
    static double pivotDistance(View view) {
        return view.camera().pivot().map(pivot -> -view.pose().toEye(pivot).z()).orElse(0.0);
    }

    /** Returns a camera with a pose that also knows its pivot, if that is far enough ahead to give its direction. */
    static Camera camera(Pose pose, double distance) {
        return distance > 1e9 * Math.ulp(pose.position().length())
                ? new LookAt(pose.position(), pose.toWorld(Vec3.Z.times(-distance)), pose.up())
                : pose;
    }
}
