package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import dev.mirante.projection.internal.Require;

/**
 * The perspective of a calibrated camera, given by OpenCV's intrinsics in pixels of the viewport. OpenCV's pixel (0, 0)
 * is the window position (0.5, 0.5); the figures here are OpenCV's own, and the half pixel is added for you.
 *
 * @param focal fx and fy
 * @param principal cx and cy
 * @param near the distance of the near plane, above 0
 * @param far the distance of the far plane, which may be infinite
 */
public record Pinhole(Vec2 focal, Vec2 principal, double near, double far) implements PlanarProjection {
    /** Creates the projection, and checks its parameters. */
    public Pinhole {
        Require.positive("fx", focal.x());
        Require.positive("fy", focal.y());
        Require.finite("cx", principal.x());
        Require.finite("cy", principal.y());
        Require.depthFromEye(near, far);
    }

    @Override
    public Pinhole withDepthRange(double newNear, double newFar) {
        return new Pinhole(focal, principal, newNear, newFar);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        Vec2 axis = viewport.toNdc(toPixel(Vec2.ZERO).plus(viewport.origin()));
        Mat4 withoutDepth = Mat4.ofRows(
                new Vec4(2 * focal.x() / viewport.width(), 0, -axis.x(), 0),
                new Vec4(0, 2 * focal.y() / viewport.height(), -axis.y(), 0),
                new Vec4(0, 0, 0, 0),
                new Vec4(0, 0, -1, 0));
        return ClipMatrices.withDepth(withoutDepth, near, far);
    }

    /** Takes OpenCV's normalized image coordinates, with y down, to a position in the viewport. */
    Vec2 toPixel(Vec2 normalized) {
        return new Vec2(
                focal.x() * normalized.x() + principal.x() + 0.5, focal.y() * normalized.y() + principal.y() + 0.5);
    }

    Vec2 toNormalized(Vec2 pixel) {
        return new Vec2((pixel.x() - 0.5 - principal.x()) / focal.x(), (pixel.y() - 0.5 - principal.y()) / focal.y());
    }
}
