package dev.mirante.raster;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Stages;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Scene;
import dev.mirante.raster.lines.LineRenderer;

/** Draws planar views in every style, with whichever rasterizer the engine was given. */
public final class SoftwareRenderer implements Renderer {
    private final Rasterizer rasterizer;
    private final LineRenderer lines;

    public SoftwareRenderer(Stages stages) {
        rasterizer = stages.newRasterizer();
        lines = new LineRenderer(rasterizer, stages.workers());
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        target.checkHolds(view.viewport());
        if (options.style() == Style.SHADED) {
            rasterizer.rasterize(scene, view, options, target);
        } else {
            lines.render(scene, view, options, target);
        }
    }

    @Override
    public void close() {
        lines.close();
        rasterizer.close();
    }
}
