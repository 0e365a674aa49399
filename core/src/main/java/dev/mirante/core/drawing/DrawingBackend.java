package dev.mirante.core.drawing;

import dev.mirante.camera.View;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;

/** A backend that makes line drawings. Its plugin's {@code pictureType} is {@link Drawing}. */
public interface DrawingBackend extends Backend {
    /**
     * Draws a scene in window coordinates, on a page that just holds the view's viewport. The scene comes uncut: the
     * options' sections are the backend's to cut and to hatch.
     *
     * @throws IllegalArgumentException if this backend cannot draw through the view's projection
     */
    Drawing draw(Scene scene, View view, RenderOptions options);
}
