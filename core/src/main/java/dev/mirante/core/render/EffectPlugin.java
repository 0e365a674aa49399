package dev.mirante.core.render;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;

/** Offers an effect by name. */
public interface EffectPlugin extends Plugin {
    /** Returns the effect. */
    Effect create(Arguments arguments);
}
