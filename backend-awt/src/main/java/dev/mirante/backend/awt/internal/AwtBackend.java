package dev.mirante.backend.awt.internal;

import dev.mirante.core.render.PixelBackend;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Stages;
import dev.mirante.raster.SoftwareRenderer;

/** The software backend. Off screen it loads no class of AWT. */
final class AwtBackend implements PixelBackend {
    private final Stages stages;

    AwtBackend(Stages stages) {
        this.stages = stages;
    }

    @Override
    public Renderer newRenderer() {
        return new SoftwareRenderer(stages);
    }
}
