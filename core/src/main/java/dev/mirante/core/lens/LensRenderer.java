package dev.mirante.core.lens;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.Lighting;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Draws curved views through a renderer of planar ones, and passes planar views on. */
public final class LensRenderer implements Renderer {
    /** The most planes that stand in for a lens's round near limit in one patch: steps of about 1% of near. */
    private static final int NEAR_PLANES = 16;

    /** A window's panes may have a lens each. */
    private static final int MAPS_KEPT = 2;

    /** The widest line and the largest point that options allow. */
    private static final double WIDEST = 64;

    private record Key(CurvedProjection lens, Viewport size) {}

    private final Renderer planar;
    private final int threads;

    /** In the order of their last use. */
    private final Map<Key, LensMap> maps = new LinkedHashMap<>(2 * MAPS_KEPT, 1, true);

    private Frame scratch = Frame.of(1, 1, Frame.Output.DEPTH);

    /** Creates the renderer, which resamples on some threads and closes the planar renderer when it is closed. */
    public LensRenderer(Renderer planar, int threads) {
        this.planar = planar;
        this.threads = threads;
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        if (!(view.projection() instanceof CurvedProjection lens)) {
            planar.render(scene, view, options, target);
            return;
        }
        target.checkHolds(view.viewport());
        Viewport size = Viewport.of(view.viewport().width(), view.viewport().height());
        LensMap map = mapFor(lens, size);
        Frame source = scratchFor(map, target.has(Frame.Output.IDS));
        RenderOptions planarOptions = forPatches(options, scene, view);
        Exposure exposure = new Exposure(map, source, view, options, target);

        new Region(0, 0, size.width(), size.height()).forEachRow(threads, exposure::clearUnseen);
        for (Patch patch : map.patches()) {
            expose(patch, view, exposure, patchView -> planar.render(scene, patchView, planarOptions, source));
        }
    }

    @Override
    public void close() {
        planar.close();
    }

    /**
     * A planar view is cut by a plane, where a lens's near limit is round. The first plane cuts nothing that the lens
     * shows. Only if something lies between it and the limit is it moved out, for the pixels whose limit is farther.
     */
    private void expose(Patch patch, View view, Exposure exposure, Consumer<View> draw) {
        CurvedProjection lens = (CurvedProjection) view.projection();
        double first = lens.near() / patch.greatestReach();
        double step = Math.pow(patch.greatestReach() / patch.leastReach(), 1.0 / NEAR_PLANES);
        AtomicBoolean tooNear = new AtomicBoolean(true);
        for (int plane = 0; plane <= NEAR_PLANES && tooNear.getAndSet(false); plane++) {
            double near = first * Math.pow(step, plane);
            float beyond = plane == 0 ? 0 : (float) (near / step);
            draw.accept(patch.view(view.pose(), near, lens.far() / patch.leastReach()));
            patch.region().forEachRow(threads, y -> {
                if (exposure.copy(patch, y, beyond)) {
                    tooNear.set(true);
                }
            });
        }
    }

    /** Near and far change on every frame of a viewer, and do not change the map. */
    private LensMap mapFor(CurvedProjection lens, Viewport size) {
        Key key = new Key(lens.withDepthRange(1, 2), size);
        if (!maps.containsKey(key) && maps.size() == MAPS_KEPT) {
            maps.remove(maps.keySet().iterator().next());
        }
        return maps.computeIfAbsent(key, unused -> new LensMap(lens, size, threads));
    }

    private Frame scratchFor(LensMap map, boolean withIds) {
        int width = scratch.width();
        int height = scratch.height();
        for (Patch patch : map.patches()) {
            width = Math.max(width, patch.source().width());
            height = Math.max(height, patch.source().height());
        }
        if (width > scratch.width() || height > scratch.height() || withIds != scratch.has(Frame.Output.IDS)) {
            scratch = withIds
                    ? Frame.of(width, height, Frame.Output.DEPTH, Frame.Output.IDS)
                    : Frame.of(width, height, Frame.Output.DEPTH);
        }
        return scratch;
    }

    /** Lights that follow the camera would turn with each patch, and show its border, so they are fixed in the world. */
    private static RenderOptions forPatches(RenderOptions options, Scene scene, View view) {
        List<Light> lights = Lighting.chosen(scene, options).stream()
                .map(light ->
                        light.followsCamera() ? light.transformedBy(view.pose().worldFromEye()) : light)
                .toList();
        return options.withLights(lights)
                .withLineWidth(Math.min(WIDEST, options.lineWidth() * LensMap.FINENESS))
                .withPointSize(Math.min(WIDEST, options.pointSize() * LensMap.FINENESS));
    }
}
