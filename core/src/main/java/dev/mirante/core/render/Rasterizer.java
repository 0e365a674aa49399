package dev.mirante.core.render;

import dev.mirante.camera.View;
import dev.mirante.core.scene.Scene;

/** The stage of a software backend that turns triangles, segments and points into pixels. It serves one renderer. */
public interface Rasterizer extends AutoCloseable {
    /**
     * Clears the viewport of a planar view, which lies within the frame, and draws a scene's meshes there. The style
     * and the sections are not this stage's concern.
     */
    void rasterize(Scene scene, View view, RenderOptions options, Frame target);

    /** Frees all that this rasterizer holds. */
    @Override
    default void close() {}
}
