package dev.mirante.core.render;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;

/** Offers a rasterizer by name. */
public interface RasterizerPlugin extends Plugin {
    /** Returns a new rasterizer. */
    Rasterizer create(Arguments arguments, Stages stages);
}
