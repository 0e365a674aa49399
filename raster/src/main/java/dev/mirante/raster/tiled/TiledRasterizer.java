package dev.mirante.raster.tiled;

import dev.mirante.core.mesh.Tethered;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Stages;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.LinearRasterizer;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.PerWorker;
import dev.mirante.core.work.Workers;
import dev.mirante.raster.kernel.KernelChoice;
import dev.mirante.raster.shade.Recipes;

/** Runs a frame's stages, each on all threads. Its buffers grow to what the frames need, and are then reused. */
final class TiledRasterizer implements LinearRasterizer {
    private final Stages stages;
    private final Workers workers;
    private final KernelChoice kernelChoice;
    private final Recipes recipes = new Recipes();
    private final Tethered<Buffered> buffered = new Tethered<>(Buffered::new);

    /** All that refers to the last scene. */
    private final class Buffered {
        final Instances instances = new Instances();
        final Bins solid = new Bins();
        final Bins layered = new Bins();
        final PerWorker<Binner> binners = new PerWorker<>(workers, () -> new Binner(stages, instances));
        final PerWorker<TileRenderer> tileRenderers =
                new PerWorker<>(workers, () -> new TileRenderer(stages, instances, solid, layered));

        void draw(FramePlan plan) {
            instances.collect(plan, recipes, workers);
            workers.run(Bins.SHARES, (worker, share) -> {
                binners.get(worker).binSolid(plan, share, solid.emptied(share, plan));
                binners.get(worker).binLayered(plan, share, layered.emptied(share, plan));
            });
            workers.run(
                    plan.tileCount(),
                    (worker, tile) -> tileRenderers.get(worker).draw(plan, tile));
        }
    }

    TiledRasterizer(Stages stages) {
        this.stages = stages;
        kernelChoice = new KernelChoice(stages.options().simd());
        workers = stages.workers();
    }

    @Override
    public void rasterize(SurfaceJob job, Frame target) {
        draw(job, new Target(target));
    }

    @Override
    public void rasterize(SurfaceJob job, Buffers target) {
        draw(job, new Target(target));
    }

    private void draw(SurfaceJob job, Target target) {
        FramePlan plan = FramePlan.of(job, target, kernelChoice.forNextFrame());
        try {
            buffered.to(job.scene()).draw(plan);
        } catch (RuntimeException | Error e) {
            // A tile that was abandoned half way leaves pixels waiting in its renderer.
            buffered.release();
            throw e;
        }
    }

    @Override
    public void close() {
        buffered.release();
        workers.rest();
    }
}
