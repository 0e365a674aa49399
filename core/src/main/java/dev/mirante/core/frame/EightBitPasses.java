package dev.mirante.core.frame;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.Workers;
import java.util.List;

/** The passes of a backend whose renderer knows only 8-bit frames. Its lines are part of its colours. */
final class EightBitPasses extends ProcessorPasses {
    private final Renderer renderer;
    private final EightBitRasterizer surfaces;

    EightBitPasses(Renderer renderer, Workers workers) {
        super(workers);
        this.renderer = renderer;
        surfaces = new EightBitRasterizer(renderer::render, "backend", this);
    }

    @Override
    public void draw(SurfaceJob job, Frame target) {
        surfaces.rasterize(job, target);
    }

    @Override
    public void draw(SurfaceJob job, Buffers target) {
        surfaces.rasterize(job, target);
        if (target.has(Buffers.Kind.INK)) {
            compute(
                    Formula.of(List.of(Scalar.ZERO)),
                    target.get(Buffers.Kind.INK),
                    job.view().viewport());
        }
    }

    @Override
    public boolean runsShaders() {
        return false;
    }

    @Override
    public void close() {
        renderer.close();
    }
}
