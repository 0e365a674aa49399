package dev.mirante.core.viewing;

import dev.mirante.core.plugin.Spec;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/** A plugin's lens that remembers its spec, so that it can be saved with no help from the plugin. */
record SpecifiedLens(CurvedProjection base, Spec spec) implements CurvedProjection {
    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        return base.pixelOf(direction, viewport);
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        return base.directionAt(pixel, viewport);
    }

    @Override
    public double near() {
        return base.near();
    }

    @Override
    public double far() {
        return base.far();
    }

    @Override
    public double distanceTo(Vec3 eyePoint) {
        return base.distanceTo(eyePoint);
    }

    @Override
    public String label() {
        return spec.name();
    }

    @Override
    public CurvedProjection withDepthRange(double near, double far) {
        return new SpecifiedLens(base.withDepthRange(near, far), spec);
    }
}
