package dev.mirante.backend.awt.internal;

import dev.mirante.core.frame.Planner;
import dev.mirante.core.render.PixelBackend;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Stages;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Surface;
import dev.mirante.core.window.WindowBackend;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.core.work.Workers;
import dev.mirante.raster.SoftwarePasses;

/** The software backend. Off screen it loads no class of AWT. */
final class AwtBackend implements PixelBackend, WindowBackend {
    private final Stages stages;

    AwtBackend(Stages stages) {
        this.stages = stages;
    }

    @Override
    public Renderer newRenderer() {
        Workers workers = stages.workers();
        return new Planner(new SoftwarePasses(stages, workers), workers);
    }

    @Override
    public Surface openSurface(WindowOptions options, InputSink sink) {
        return SwingWindow.open(options, sink, this::newRenderer);
    }
}
