package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.projection.internal.Require;

/** Any planar projection, magnified about the viewport's centre. */
record Zoomed(PlanarProjection base, double factor) implements PlanarProjection {
    Zoomed {
        Require.positive("factor", factor);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return Transforms.scale(factor, factor, 1).times(base.clipFromEye(viewport));
    }

    @Override
    public PlanarProjection zoomed(double further) {
        return new Zoomed(base, factor * further);
    }
}
