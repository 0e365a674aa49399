package dev.mirante.raster.tiled;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.PerWorker;
import dev.mirante.core.work.Workers;
import dev.mirante.raster.kernel.KernelChoice;
import dev.mirante.raster.kernel.Kernels;

/** Runs a frame's stages, each on all threads. Its buffers grow to what the frames need, and are then reused. */
final class TiledRasterizer implements Rasterizer {
    private final Workers workers;
    private final KernelChoice kernelChoice;
    private final Instances instances = new Instances();
    private final Bins solid = new Bins();
    private final Bins layered = new Bins();
    private final PerWorker<Binner> binners;
    private final PerWorker<TileRenderer> tileRenderers;

    TiledRasterizer(Stages stages) {
        kernelChoice = new KernelChoice(stages.options().simd());
        workers = stages.workers();
        binners = new PerWorker<>(workers, () -> new Binner(stages, instances));
        tileRenderers = new PerWorker<>(workers, () -> new TileRenderer(stages, instances, solid, layered));
    }

    @Override
    public void rasterize(Scene scene, View view, RenderOptions options, Frame target) {
        Kernels kernels = kernelChoice.forNextFrame();
        FramePlan plan = FramePlan.of(scene, view, options, target, kernels);
        try {
            instances.collect(scene, plan, workers);
            workers.run(Bins.SHARES, (worker, share) -> {
                binners.get(worker).binSolid(plan, share, solid.emptied(share, plan));
                binners.get(worker).binLayered(plan, share, layered.emptied(share, plan));
            });
            workers.run(
                    plan.tileCount(),
                    (worker, tile) -> tileRenderers.get(worker).draw(plan, tile));
        } catch (RuntimeException | Error e) {
            // A tile that was abandoned half way leaves pixels waiting in its renderer.
            tileRenderers.discard();
            throw e;
        }
    }

    @Override
    public void close() {
        workers.rest();
    }
}
