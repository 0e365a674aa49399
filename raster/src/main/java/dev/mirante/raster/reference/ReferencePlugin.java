package dev.mirante.raster.reference;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.Stages;

/** Offers the reference rasterizer. */
public final class ReferencePlugin implements RasterizerPlugin {
    @Override
    public String name() {
        return "reference";
    }

    @Override
    public String description() {
        return "Plain and slow: one triangle and one pixel at a time, in double precision";
    }

    @Override
    public Rasterizer create(Arguments arguments, Stages stages) {
        return new ReferenceRasterizer(stages);
    }
}
