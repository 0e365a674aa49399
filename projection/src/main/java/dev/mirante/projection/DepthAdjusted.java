package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.projection.internal.Require;

/**
 * Any planar projection, with another depth range. A further change replaces this one rather than wraps it, so
 * that a viewer may make one on every frame.
 */
record DepthAdjusted(PlanarProjection base, double near, double far) implements PlanarProjection {
    DepthAdjusted {
        Require.less("near", Require.finite("near", near), "far", far);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return ClipMatrices.withDepth(base.clipFromEye(viewport), near, far);
    }

    @Override
    public PlanarProjection withDepthRange(double newNear, double newFar) {
        return new DepthAdjusted(base, newNear, newFar);
    }

    @Override
    public PlanarProjection zoomed(double factor) {
        return new DepthAdjusted(base.zoomed(factor), near, far);
    }
}
