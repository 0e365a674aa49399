package dev.mirante.core.spi;

import dev.mirante.camera.View;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;

/**
 * What a backend needs to know of a planar view, all of it read from the projection's matrix.
 *
 * @param viewport where in the frame to draw
 * @param eyeFromWorld the view matrix
 * @param clipFromEye the projection matrix
 * @param viewer where the projectors meet, in eye space: a point (w = 1), or for a parallel projection the unit
 *     direction towards the viewer (w = 0). From a point p the viewer lies along {@code viewer.xyz - p * viewer.w}
 * @param mirrored whether the projection turns counter-clockwise into clockwise
 */
public record PlanarView(Viewport viewport, Mat4 eyeFromWorld, Mat4 clipFromEye, Vec4 viewer, boolean mirrored) {
    /** Returns the facts of a planar view. */
    public static PlanarView of(View view) {
        if (!(view.projection() instanceof PlanarProjection projection)) {
            throw new IllegalArgumentException("this stage needs a planar projection, not " + view.projection());
        }
        Mat4 clipFromEye = projection.clipFromEye(view.viewport());
        Vec4 center = clipFromEye.inverse().times(new Vec4(0, 0, -1, 0));
        boolean parallel = clipFromEye.row(3).xyz().equals(Vec3.ZERO);
        Vec4 viewer = parallel
                ? center.xyz().normalized().asDirection()
                : center.dividedByW().asPoint();
        return new PlanarView(
                view.viewport(), view.pose().eyeFromWorld(), clipFromEye, viewer, clipFromEye.determinant() > 0);
    }

    /** Returns whether the projectors are parallel. */
    public boolean isParallel() {
        return viewer.w() == 0;
    }

    /** Returns a pixel's height in eye space: at distance 1, if projectors converge. */
    public double pixelSize() {
        Vec4 w = clipFromEye.row(3);
        double scaleOfW = isParallel() ? w.w() : w.xyz().length();
        return 2 * scaleOfW / (viewport.height() * Math.hypot(clipFromEye.get(1, 0), clipFromEye.get(1, 1)));
    }

    /** Returns the multiple of {@link #viewer} that, added to a point, brings it nearer by the size of a pixel there. */
    public double lift() {
        return isParallel() ? pixelSize() / Math.abs(viewer.z()) : pixelSize();
    }
}
