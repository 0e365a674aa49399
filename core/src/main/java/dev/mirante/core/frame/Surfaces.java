package dev.mirante.core.frame;

import dev.mirante.camera.View;
import dev.mirante.core.lens.LensPass;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.Viewport;
import java.util.EnumSet;
import java.util.Set;

/** Draws one frame's surfaces: in one planar view, or in one for each patch of a curved lens. */
final class Surfaces {
    final Plan plan;
    final SceneCaches kept;
    private final Passes passes;
    private final LensPass lens;
    private final Scratch scratch;
    private final RenderOptions options;
    private final boolean glass;

    Surfaces(Plan plan, SceneCaches kept, Passes passes, LensPass lens, Scratch scratch) {
        this.plan = plan;
        this.kept = kept;
        this.passes = passes;
        this.lens = lens;
        this.scratch = scratch;
        options = plan.view.isPlanar() ? plan.options : LensPass.forPatches(plan.options);
        glass = plan.runsShaders && plan.showsSurfaces() && GlassPass.isNeeded(plan.scene);
    }

    static View atOrigin(View view) {
        return view.withViewport(
                Viewport.of(view.viewport().width(), view.viewport().height()));
    }

    /** Draws finished pixels. */
    void draw(Frame target) {
        if (plan.view.isPlanar()) {
            passes.draw(jobFor(plan.view), target);
        } else {
            lens.expose(plan.view, options, target, (patch, frame) -> passes.draw(jobFor(patch), frame));
        }
    }

    /** Returns buffers of the viewport's size, which are valid during this frame. */
    Buffers draw(Set<Buffers.Kind> kinds) {
        View view = atOrigin(plan.view);
        Buffers buffers = scratch.buffers(view.viewport(), kinds);
        if (view.isPlanar()) {
            draw(view, buffers);
        } else {
            Set<Buffers.Kind> withDepths = EnumSet.of(Buffers.Kind.DEPTH);
            withDepths.addAll(kinds);
            lens.expose(view, options, buffers, size -> scratch.buffers(size, withDepths), this::draw);
        }
        return buffers;
    }

    private void draw(View planar, Buffers target) {
        passes.draw(
                target.has(Buffers.Kind.COLOR)
                        ? jobFor(planar).withIndirect(target.has(Buffers.Kind.INDIRECT))
                        : litJob(planar).withoutColors(),
                target);
    }

    /** Returns the job for a planar view, once any glass has its picture of what is behind it. */
    SurfaceJob jobFor(View planar) {
        SurfaceJob job = litJob(planar).withEffects(plan.surfaceEffects, plan::sceneSize);
        return glass
                ? job.withBehind(GlassPass.draw(
                        litJob(atOrigin(plan.view.isPlanar() ? planar : widened(planar))),
                        plan.sceneSize(),
                        passes,
                        scratch))
                : job;
    }

    /** Glass shows what lies beside its own patch of a lens too, and must show the same in the next. */
    private static View widened(View patch) {
        Mat4 wider = Transforms.scale(0.4, 0.4, 1).times(patch.clipFromEye());
        return patch.withProjection(new MatrixProjection(wider));
    }

    private SurfaceJob litJob(View planar) {
        return SurfaceJob.of(
                plan.scene, planar, options, options.hasShadows() && plan.needsShadows() ? kept.shadows : null);
    }
}
