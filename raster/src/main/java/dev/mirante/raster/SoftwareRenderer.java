package dev.mirante.raster;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Scene;

/** Draws planar views in every style, with whichever rasterizer the engine was given. */
public final class SoftwareRenderer implements Renderer {
    private final Rasterizer rasterizer;

    public SoftwareRenderer(Stages stages) {
        rasterizer = stages.newRasterizer();
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        target.checkHolds(view.viewport());
        rasterizer.rasterize(scene, view, options, target);
    }

    @Override
    public void close() {
        rasterizer.close();
    }
}
