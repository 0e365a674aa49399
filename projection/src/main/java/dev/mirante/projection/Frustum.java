package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.projection.internal.Require;

/**
 * The perspective of {@code glFrustum}, whose window may be off centre.
 *
 * @param window the window, on the near plane
 * @param near the distance of the near plane, above 0
 * @param far the distance of the far plane, which may be infinite
 */
public record Frustum(ViewWindow window, double near, double far) implements PlanarProjection {
    /** Creates the projection, and checks its parameters. */
    public Frustum {
        Require.depthFromEye(near, far);
    }

    /** Returns the frustum through a window that lies at any distance from the eye, rather than on the near plane. */
    public static Frustum through(ViewWindow window, double distance, double near, double far) {
        Require.depthFromEye(near, far);
        return new Frustum(window.scaled(near / Require.positive("distance", distance)), near, far);
    }

    @Override
    public Frustum withDepthRange(double newNear, double newFar) {
        return through(window, near, newNear, newFar);
    }

    @Override
    public Frustum zoomed(double factor) {
        return new Frustum(window.zoomed(factor), near, far);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return ClipMatrices.withDepth(ClipMatrices.throughWindow(onto(near), window, viewport), near, far);
    }

    /** Returns the projection from the eye onto the plane at a distance, scaled as OpenGL has it: w = -z. */
    static Mat4 onto(double distance) {
        return Flattening.frustumToBox(distance, distance);
    }
}
