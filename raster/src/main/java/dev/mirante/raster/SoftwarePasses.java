package dev.mirante.raster;

import dev.mirante.core.frame.EightBitRasterizer;
import dev.mirante.core.frame.ProcessorPasses;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.Stages;
import dev.mirante.core.render.Style;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.LinearRasterizer;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.Workers;
import dev.mirante.raster.lines.LineRenderer;

/** The passes of the software backend, with whichever rasterizer the engine was given. */
public final class SoftwarePasses extends ProcessorPasses {
    private final LinearRasterizer rasterizer;
    private final LineRenderer lines;

    public SoftwarePasses(Stages stages, Workers workers) {
        super(workers);
        Rasterizer given = stages.newRasterizer();
        rasterizer =
                given instanceof LinearRasterizer linear ? linear : new EightBitRasterizer(given, "rasterizer", this);
        lines = new LineRenderer(rasterizer, workers);
    }

    @Override
    public void draw(SurfaceJob job, Frame target) {
        if (job.options().style() == Style.SHADED) {
            rasterizer.rasterize(job, target);
        } else {
            lines.draw(job, target);
        }
    }

    @Override
    public void draw(SurfaceJob job, Buffers target) {
        if (target.has(Buffers.Kind.INK)) {
            lines.draw(job, target);
        } else {
            rasterizer.rasterize(job, target);
        }
    }

    @Override
    public boolean runsShaders() {
        return !(rasterizer instanceof EightBitRasterizer);
    }

    @Override
    public void close() {
        lines.close();
        rasterizer.close();
    }
}
