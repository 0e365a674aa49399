package dev.mirante.core.frame;

import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.lens.LensPass;
import dev.mirante.core.mesh.Tethered;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.sky.Radiance;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import java.util.Set;

/**
 * Owns every frame, whether of a file, a window, a host or a batch. Its passes come in this order:
 *
 * <pre>
 * cut → shadow views → surfaces, for each lens patch → resample
 *     → backdrop → effects, in linear light → expose, tone-map, ink and encode
 * </pre>
 *
 * <p>Meshes take their pose when a pass first reads them. When nothing after the surfaces needs linear light, the backend
 * shades, inks and encodes in one go.
 */
public final class Planner implements Renderer {
    private final Passes passes;
    private final Workers workers;
    private final Scratch scratch;
    private final LensPass lens;
    private final Sights sights;
    private final BackgroundPictures backgrounds = new BackgroundPictures();
    private final Tethered<SceneCaches> caches = new Tethered<>(SceneCaches::new);
    private Frame layer = Frame.of(1, 1);

    /** Creates the planner, which closes the passes when it is closed. */
    public Planner(Passes passes, Workers workers) {
        this.passes = passes;
        this.workers = workers;
        scratch = new Scratch(passes);
        lens = new LensPass(workers);
        sights = new Sights(workers);
    }

    /** Returns a renderer for all views and options, which draws through one that may know only 8-bit planar frames. */
    public static Renderer completing(Renderer renderer, Workers workers) {
        return renderer.isComplete() ? renderer : new Planner(new EightBitPasses(renderer, workers), workers);
    }

    /** Returns whether a frame is nothing but what a renderer of 8-bit planar frames draws by itself. */
    public static boolean isOnePass(View view, RenderOptions options) {
        return view.isPlanar()
                && options.sections().isEmpty()
                && !options.hasShadows()
                && new Plan(new Scene(), view, options, false).isFused();
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        target.checkHolds(view.viewport());
        Surfaces surfaces = prepare(scene, view, options);
        boolean fused = surfaces.plan.isFused();
        Set<Buffers.Kind> outputs = Exports.kindsOf(target);
        if (fused) {
            // The pixels are the same whatever else is asked for.
            surfaces.draw(target);
            outputs.retainAll(Set.of(Buffers.Kind.NORMALS));
        }
        if (!fused || target.has(Frame.Output.LINEAR)) {
            Buffers buffers = surfaces.draw(surfaces.plan.buffersFor(outputs));
            Exports.copy(buffers, target, view.viewport());
            Developer developer = applyEffects(surfaces, buffers);
            if (target.has(Frame.Output.LINEAR)) {
                Exports.copy(developer.linear(), target.linear(), target.width(), view.viewport());
            }
            if (!fused) {
                passes.develop(developer.encoded(), target, view.viewport());
            }
        } else if (!outputs.isEmpty()) {
            Exports.copy(surfaces.draw(outputs), target, view.viewport());
        }
    }

    /** Draws a view in its viewport of a screen that belongs to this planner's passes. */
    public void show(Scene scene, View view, RenderOptions options, Screen screen) {
        Viewport area = view.viewport();
        if (!view.isPlanar()) {
            // Patches are resampled on the processor in any case.
            if (layer.width() != area.width() || layer.height() != area.height()) {
                layer = Frame.of(area.width(), area.height());
            }
            render(scene, Surfaces.atOrigin(view), options, layer);
            screen.overlay(layer, area.x(), area.y());
            return;
        }
        Surfaces surfaces = prepare(scene, view, options);
        if (surfaces.plan.isFused()) {
            screen.draw(surfaces.jobFor(view));
        } else {
            Buffers buffers = surfaces.draw(surfaces.plan.buffersFor(Set.of()));
            screen.develop(applyEffects(surfaces, buffers).encoded(), area);
        }
    }

    /** Returns the job for a planar view's surfaces, with its cuts made and its shadows drawn, for a host to draw. */
    public SurfaceJob jobFor(Scene scene, View view, RenderOptions options) {
        return prepare(scene, view, options).jobFor(view);
    }

    private Surfaces prepare(Scene scene, View view, RenderOptions options) {
        scratch.beginFrame();
        options.environment().ifPresent(environment -> Radiance.of(environment.picture(), workers));
        SceneCaches kept = caches.to(scene);
        Scene cut = kept.cut(scene, options.sections());
        Plan plan = new Plan(cut, view, options, passes.runsShaders());
        if (plan.needsShadows()) {
            kept.drawShadows(plan, passes);
        }
        return new Surfaces(plan, kept, passes, lens, scratch);
    }

    private Developer applyEffects(Surfaces surfaces, Buffers buffers) {
        Plan plan = surfaces.plan;
        Canvas canvas = new Canvas(plan, buffers, new Backdrop(plan, surfaces.kept, passes, workers), sights, scratch);
        for (Effect effect : plan.pictureEffects) {
            effect.apply(canvas);
        }
        return new Developer(canvas, buffers, plan.options, backgrounds);
    }

    @Override
    public void close() {
        caches.release();
        passes.close();
        workers.rest();
    }
}
