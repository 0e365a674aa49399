package dev.mirante.backend.lwjgl.internal;

import dev.mirante.backend.lwjgl.context.Context;
import dev.mirante.backend.lwjgl.context.ContextThread;
import dev.mirante.backend.lwjgl.draw.Baseline;
import dev.mirante.backend.lwjgl.draw.GlRenderer;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.Workers;

/** Draws frames with a context of its own, from whichever thread. */
final class OffScreenRenderer implements Renderer {
    private final ContextThread thread;
    private final GlRenderer renderer;
    private boolean closed;

    OffScreenRenderer(Context context, int largestTile, Workers workers) {
        thread = new ContextThread(context);
        renderer = thread.call(() -> new GlRenderer(largestTile, workers));
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        if (closed) {
            throw new IllegalStateException("the renderer is closed");
        }
        thread.run(Cancellation.handedOver(() -> {
            // The frame before may have ended in an exception, and left any state.
            Baseline.apply();
            renderer.render(scene, view, options, target);
            GlRenderer.checkErrors();
        }));
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            try (thread) {
                thread.run(renderer::close);
            }
        }
    }
}
