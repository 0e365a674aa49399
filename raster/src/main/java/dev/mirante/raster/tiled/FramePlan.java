package dev.mirante.raster.tiled;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Stage;

/** What holds for a whole frame. Tiles are numbered row by row from the viewport's top left corner. */
record FramePlan(Screen screen, Stage stage, RenderOptions options, int background, Frame target) {
    static FramePlan of(Scene scene, View view, RenderOptions options, Frame target, Kernels kernels) {
        PlanarView planar = PlanarView.of(view);
        Screen screen = new Screen(planar, options);
        Stage stage = new Stage(Lighting.of(scene, planar, options), screen, kernels);
        return new FramePlan(screen, stage, options, options.background().toArgb(), target);
    }

    int tileColumns() {
        return (screen.width + Visible.SIDE - 1) / Visible.SIDE;
    }

    int tileCount() {
        return tileColumns() * ((screen.height + Visible.SIDE - 1) / Visible.SIDE);
    }

    boolean wantsSurfaces() {
        return target.has(Frame.Output.DEPTH) || target.has(Frame.Output.IDS);
    }

    /** Returns where a pixel of the viewport is in the target's arrays. */
    int indexInTarget(int column, int row) {
        return (screen.view.viewport().y() + row) * target.width()
                + screen.view.viewport().x()
                + column;
    }
}
