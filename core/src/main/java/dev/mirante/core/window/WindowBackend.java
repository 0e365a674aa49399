package dev.mirante.core.window;

import dev.mirante.core.render.Backend;

/** A backend that can open windows. */
@FunctionalInterface
public interface WindowBackend extends Backend {
    /**
     * Opens a window for the calling thread to draw in, and from then on reports to a sink what the user does there.
     *
     * @throws dev.mirante.core.MiranteException if there is no display, or this thread may not open a window
     */
    Surface openSurface(WindowOptions options, InputSink sink);
}
