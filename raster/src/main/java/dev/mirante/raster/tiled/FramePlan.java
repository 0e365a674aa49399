package dev.mirante.raster.tiled;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Stage;

/** What holds for a whole frame. Tiles are numbered row by row from the viewport's top left corner. */
record FramePlan(SurfaceJob job, Screen screen, Stage stage, int background, Target target) {
    static FramePlan of(SurfaceJob job, Target target, Kernels kernels) {
        Screen screen = new Screen(job.planar(), job.options());
        Stage stage = new Stage(screen, kernels, target.pixels.length > 0);
        return new FramePlan(job, screen, stage, job.options().background().toArgb(), target);
    }

    RenderOptions options() {
        return job.options();
    }

    int tileColumns() {
        return (screen.width + Visible.SIDE - 1) / Visible.SIDE;
    }

    int tileCount() {
        return tileColumns() * ((screen.height + Visible.SIDE - 1) / Visible.SIDE);
    }

    /** Returns where a pixel of the viewport is in the target's arrays. */
    int indexInTarget(int column, int row) {
        return (screen.view.viewport().y() + row) * target.width
                + screen.view.viewport().x()
                + column;
    }
}
