package dev.mirante.core.surface;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;

/**
 * A rasterizer that can draw all that render options may ask for: any shading model, shadows, environments, and light
 * brighter than white. One that wraps {@code Stages.newRasterizer()} and passes on both methods keeps all of that.
 */
public interface LinearRasterizer extends Rasterizer {
    /** Clears the view's viewport to the background, and draws colours, and depths and ids if the frame holds them. */
    void rasterize(SurfaceJob job, Frame target);

    /** Clears the view's viewport in all buffers but the ink, and draws what each holds. There is no background. */
    void rasterize(SurfaceJob job, Buffers target);

    @Override
    default void rasterize(Scene scene, View view, RenderOptions options, Frame target) {
        rasterize(SurfaceJob.of(scene, view, options), target);
    }
}
