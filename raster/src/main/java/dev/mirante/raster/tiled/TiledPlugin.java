package dev.mirante.raster.tiled;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.Stages;

/** Offers the tiled rasterizer. */
public final class TiledPlugin implements RasterizerPlugin {
    @Override
    public String name() {
        return "tiled";
    }

    @Override
    public String description() {
        return "Fast: culled clusters, tiles in parallel, and each pixel shaded once";
    }

    @Override
    public Rasterizer create(Arguments arguments, Stages stages) {
        return new TiledRasterizer(stages);
    }
}
