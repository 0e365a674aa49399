package dev.mirante.core;

import dev.mirante.core.render.Renderer;
import dev.mirante.core.work.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends each calling thread a renderer of its own, and keeps a few warm ones for the next callers. A renderer's buffers
 * are as large as its largest picture, so one that has had no use for them in a while is closed.
 */
final class RendererPool {
    private static final int MOST_IDLE = Math.max(2, Runtime.getRuntime().availableProcessors());
    /** How many of the engine's pictures a renderer may wait for one that needs it. */
    private static final int PATIENCE = 24;
    /** Buffers for this many pixels are not worth giving back. */
    private static final long SMALL = 512 * 512;

    private final Supplier<Renderer> factory;
    private final Deque<Warm> idle = new ArrayDeque<>();
    private long pictures;
    private boolean closed;

    /** A renderer, the pixels of its largest picture, and the number of the last picture that was nearly as large. */
    private record Warm(Renderer renderer, long largest, long lastNeeded) {}

    RendererPool(Supplier<Renderer> factory) {
        this.factory = factory;
    }

    void use(long pixels, Consumer<Renderer> work) {
        Warm taken = take();
        Warm warm = taken != null ? taken : new Warm(factory.get(), 0, 0);
        List<Warm> unwanted = List.of(warm);
        try {
            work.accept(warm.renderer());
            // One that has failed is not lent again, since a plugin may have left it in any state.
            unwanted = giveBack(warm, pixels);
        } finally {
            unwanted.forEach(each -> each.renderer().close());
        }
    }

    synchronized void close() {
        closed = true;
        while (!idle.isEmpty()) {
            idle.pop().renderer().close();
        }
    }

    private synchronized @Nullable Warm take() {
        Cancellation.check();
        if (closed) {
            throw new IllegalStateException("the engine is closed");
        }
        return idle.poll();
    }

    /** Returns the renderers that are to be closed. */
    private synchronized List<Warm> giveBack(Warm warm, long pixels) {
        if (closed || idle.size() >= MOST_IDLE) {
            return List.of(warm);
        }
        pictures++;
        boolean needed = warm.largest() <= Math.max(SMALL, 2 * pixels);
        idle.push(new Warm(warm.renderer(), Math.max(warm.largest(), pixels), needed ? pictures : warm.lastNeeded()));
        List<Warm> stale = new ArrayList<>();
        idle.removeIf(each -> pictures - each.lastNeeded() > PATIENCE && stale.add(each));
        return stale;
    }
}
