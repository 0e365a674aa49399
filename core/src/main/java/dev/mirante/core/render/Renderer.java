package dev.mirante.core.render;

import dev.mirante.camera.View;
import dev.mirante.core.scene.Scene;

/**
 * Draws frame after frame, keeping its threads, buffers and copies of meshes in between. A renderer serves one thread
 * at a time, which need not always be the same one, and stays usable after an exception.
 */
public interface Renderer extends AutoCloseable {
    /**
     * Clears the view's viewport in a frame and draws the scene there, with each output that the frame holds. The rest
     * of the frame is left alone, so several views can share it.
     *
     * @throws IllegalArgumentException if the viewport does not lie within the frame
     */
    void render(Scene scene, View view, RenderOptions options, Frame target);

    /**
     * Returns whether this draws every view and option by itself, as an engine's renderers do. A backend's renderer that
     * does not is given planar views of uncut scenes only, and the engine does the rest.
     */
    default boolean isComplete() {
        return false;
    }

    /** Frees all that this renderer holds. */
    @Override
    default void close() {}
}
