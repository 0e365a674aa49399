package dev.mirante.backend.awt.internal;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.Stages;

/** Offers the software backend. */
public final class AwtPlugin implements BackendPlugin {
    @Override
    public String name() {
        return "awt";
    }

    @Override
    public String description() {
        return "Pure Java, off screen or in a Swing window";
    }

    @Override
    public Backend create(Arguments arguments, Stages stages) {
        return new AwtBackend(stages);
    }
}
