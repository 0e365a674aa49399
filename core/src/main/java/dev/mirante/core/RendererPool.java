package dev.mirante.core;

import dev.mirante.core.render.Renderer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lends each calling thread a renderer of its own, and keeps a few warm ones for the next callers. */
final class RendererPool {
    private static final int MOST_IDLE = Math.max(2, Runtime.getRuntime().availableProcessors());

    private final Supplier<Renderer> factory;
    private final Deque<Renderer> idle = new ArrayDeque<>();
    private boolean closed;

    RendererPool(Supplier<Renderer> factory) {
        this.factory = factory;
    }

    void use(Consumer<Renderer> work) {
        Renderer warm = take();
        Renderer renderer = warm != null ? warm : factory.get();
        boolean kept = false;
        try {
            work.accept(renderer);
            // One that has failed is not lent again, since a plugin may have left it in any state.
            kept = keep(renderer);
        } finally {
            if (!kept) {
                renderer.close();
            }
        }
    }

    synchronized void close() {
        closed = true;
        while (!idle.isEmpty()) {
            idle.pop().close();
        }
    }

    private synchronized @Nullable Renderer take() {
        if (closed) {
            throw new IllegalStateException("the engine is closed");
        }
        return idle.poll();
    }

    private synchronized boolean keep(Renderer renderer) {
        return !closed && idle.size() < MOST_IDLE && idle.offerFirst(renderer);
    }
}
