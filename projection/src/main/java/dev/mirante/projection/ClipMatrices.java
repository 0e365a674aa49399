package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import dev.mirante.projection.internal.Require;

/** The rows that planar projections have in common. */
final class ClipMatrices {
    private static final Vec4 NO_DEPTH = new Vec4(0, 0, 0, 0);

    private ClipMatrices() {}

    /**
     * Returns the first, second and last rows of a projection that first takes a point to (x / w, y / w) on the view
     * plane, and then the window to -1..1. Its depth row is left for {@link #withDepth}.
     */
    static Mat4 throughWindow(Mat4 ontoPlane, ViewWindow window, Viewport viewport) {
        Vec2 center = window.center();
        Vec4 w = ontoPlane.row(3);
        return Mat4.ofRows(
                ontoPlane.row(0).minus(w.times(center.x())).times(2 / window.width(viewport)),
                ontoPlane.row(1).minus(w.times(center.y())).times(2 / window.height()),
                NO_DEPTH,
                w);
    }

    /** Replaces the depth row. Since z + w = 0 is the near plane, z + w = k (d - near); k puts z = w at far. */
    static Mat4 withDepth(Mat4 matrix, double near, double far) {
        Vec4 w = matrix.row(3);
        double wAtNear = w.w() - w.z() * near;
        Require.that(wAtNear > 0, "near", near, "lie in front of the centre of projection");
        Require.that(Double.isFinite(far) || w.z() < 0, "far", far, "be finite in a parallel projection");
        double k = 2 * (wAtNear / (far - near) - w.z());
        return withNearRow(matrix, new Vec4(0, 0, -k, -k * near));
    }

    /** Makes z + w a multiple of the plane, so large that the volume's farthest corner stays on the far plane. */
    static Mat4 withNearPlane(Mat4 matrix, Plane plane) {
        Vec4 center = new ViewVolume(matrix).centerOfProjection();
        if (!(plane.coefficients().dot(center) < 0)) {
            throw new IllegalArgumentException("the near plane (" + plane + ") must face away from the eye");
        }
        Vec4 inClip = matrix.inverse().transposed().times(plane.coefficients());
        double atFarthestCorner = Math.abs(inClip.x()) + Math.abs(inClip.y()) + inClip.z() + inClip.w();
        if (!(atFarthestCorner > 0)) {
            throw new IllegalArgumentException("the near plane (" + plane + ") leaves nothing of the view volume");
        }
        return withNearRow(matrix, plane.coefficients().times(2 / atFarthestCorner));
    }

    private static Mat4 withNearRow(Mat4 matrix, Vec4 zPlusW) {
        return Mat4.ofRows(matrix.row(0), matrix.row(1), zPlusW.minus(matrix.row(3)), matrix.row(3));
    }
}
