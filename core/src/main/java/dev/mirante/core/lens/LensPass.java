package dev.mirante.core.lens;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Draws a curved view patch by patch, from planar views that it has another draw. */
public final class LensPass {
    /** The most planes that stand in for a lens's round near limit in one patch: steps of about 1% of near. */
    private static final int NEAR_PLANES = 16;

    /** A window's panes may have a lens each. */
    private static final int MAPS_KEPT = 2;

    /** The widest line and the largest point that options allow. */
    private static final double WIDEST = 64;

    private record Key(CurvedProjection lens, Viewport size) {}

    private final Workers workers;

    /** In the order of their last use. */
    private final Map<Key, LensMap> maps = new LinkedHashMap<>(2 * MAPS_KEPT, 1, true);

    private Frame scratch = Frame.of(1, 1, Frame.Output.DEPTH);

    public LensPass(Workers workers) {
        this.workers = workers;
    }

    /** Returns the options for the planar views, which are finer than the picture. */
    public static RenderOptions forPatches(RenderOptions options) {
        return options.withLineWidth(Math.min(WIDEST, options.lineWidth() * LensMap.FINENESS))
                .withPointSize(Math.min(WIDEST, options.pointSize() * LensMap.FINENESS));
    }

    /** Fills a view's viewport of a frame. */
    public void expose(View view, RenderOptions options, Frame target, BiConsumer<View, Frame> draw) {
        LensMap map = mapFor(view);
        Frame source = scratchFor(sourceSizeOf(map), target.has(Frame.Output.IDS));
        expose(view, map, new FrameExposure(map, source, view, options, target), patch -> draw.accept(patch, source));
    }

    /** Fills buffers of a view's size, by way of others that are made in some size and also hold depths. */
    public void expose(
            View view,
            RenderOptions options,
            Buffers target,
            Function<Viewport, Buffers> sources,
            BiConsumer<View, Buffers> draw) {
        LensMap map = mapFor(view);
        Buffers source = sources.apply(sourceSizeOf(map));
        expose(view, map, new BufferExposure(map, source, view, options, target), patch -> {
            draw.accept(patch, source);
            // Asking for the values reads them back from a graphics card.
            source.kinds().forEach(kind -> source.get(kind).values());
        });
        target.kinds().forEach(kind -> target.get(kind).changed());
    }

    private void expose(View view, LensMap map, Exposure exposure, Consumer<View> draw) {
        new Region(0, 0, view.viewport().width(), view.viewport().height()).forEachRow(workers, exposure::clearUnseen);
        for (Patch patch : map.patches()) {
            expose(patch, view, exposure, draw);
        }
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
            patch.region().forEachRow(workers, y -> {
                if (exposure.copy(patch, y, beyond)) {
                    tooNear.set(true);
                }
            });
        }
    }

    /** Near and far change on every frame of a viewer, and do not change the map. */
    private LensMap mapFor(View view) {
        CurvedProjection lens = (CurvedProjection) view.projection();
        Viewport size = Viewport.of(view.viewport().width(), view.viewport().height());
        Key key = new Key(lens.withDepthRange(1, 2), size);
        if (!maps.containsKey(key) && maps.size() == MAPS_KEPT) {
            maps.remove(maps.keySet().iterator().next());
        }
        return maps.computeIfAbsent(key, unused -> new LensMap(lens, size, workers));
    }

    private static Viewport sourceSizeOf(LensMap map) {
        int width = 1;
        int height = 1;
        for (Patch patch : map.patches()) {
            width = Math.max(width, patch.source().width());
            height = Math.max(height, patch.source().height());
        }
        return Viewport.of(width, height);
    }

    private Frame scratchFor(Viewport size, boolean withIds) {
        boolean fits = size.width() <= scratch.width() && size.height() <= scratch.height();
        boolean wasteful = 16L * size.width() * size.height() < scratch.pixels().length;
        if (!fits || wasteful || withIds != scratch.has(Frame.Output.IDS)) {
            int width = wasteful ? size.width() : Math.max(size.width(), scratch.width());
            int height = wasteful ? size.height() : Math.max(size.height(), scratch.height());
            scratch = withIds
                    ? Frame.of(width, height, Frame.Output.DEPTH, Frame.Output.IDS)
                    : Frame.of(width, height, Frame.Output.DEPTH);
        }
        return scratch;
    }
}
