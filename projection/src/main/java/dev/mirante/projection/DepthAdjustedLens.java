package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/** Any curved projection, with another depth range. */
record DepthAdjustedLens(CurvedProjection base, double near, double far) implements CurvedProjection {
    DepthAdjustedLens {
        Require.depthFromEye(near, far);
    }

    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        return base.pixelOf(direction, viewport);
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        return base.directionAt(pixel, viewport);
    }

    @Override
    public double distanceTo(Vec3 eyePoint) {
        return base.distanceTo(eyePoint);
    }

    @Override
    public String label() {
        return base.label();
    }

    @Override
    public CurvedProjection withDepthRange(double newNear, double newFar) {
        return new DepthAdjustedLens(base, newNear, newFar);
    }
}
