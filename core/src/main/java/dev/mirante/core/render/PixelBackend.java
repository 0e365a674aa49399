package dev.mirante.core.render;

/** A backend that draws frames of pixels. */
public interface PixelBackend extends Backend {
    /**
     * Returns a new off-screen renderer. It is given planar views and no sections: the engine cuts scenes beforehand,
     * and builds curved views from planar ones.
     */
    Renderer newRenderer();
}
