package dev.mirante.backend.lwjgl.internal;

import dev.mirante.backend.lwjgl.context.ContextSource;
import dev.mirante.backend.lwjgl.context.Unavailable;
import dev.mirante.backend.lwjgl.draw.TilePainter;
import dev.mirante.backend.lwjgl.window.GlfwSurface;
import dev.mirante.core.render.PixelBackend;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Surface;
import dev.mirante.core.window.WindowBackend;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.core.work.Workers;

/** The OpenGL backend. Each renderer and each window has a context of its own. */
final class LwjglBackend implements PixelBackend, WindowBackend {
    private final ContextSource source;
    private final Workers workers;

    LwjglBackend(ContextSource source, Workers workers) {
        this.workers = workers;
        this.source = source;
    }

    @Override
    public Renderer newRenderer() {
        return Unavailable.explain(() -> new OffScreenRenderer(source.open(), TilePainter.LARGEST_TILE, workers));
    }

    @Override
    public Surface openSurface(WindowOptions options, InputSink sink) {
        return Unavailable.explain(() -> GlfwSurface.open(options, sink, workers));
    }
}
