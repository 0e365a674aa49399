package dev.mirante.core.render;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.shading.ShadingModel;

/** Offers a shading model by name. */
public interface ShadingPlugin extends Plugin {
    /** Returns the model. */
    ShadingModel create(Arguments arguments);
}
