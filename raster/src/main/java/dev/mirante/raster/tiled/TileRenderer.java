package dev.mirante.raster.tiled;

import dev.mirante.core.render.Stages;
import dev.mirante.raster.geometry.Sample;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.StoredNormals;
import dev.mirante.raster.shade.Tile;
import java.util.function.Supplier;

/** Draws tile after tile, on one thread, from their bins to finished colours. */
final class TileRenderer {
    /** Canvases of one class: the target's own, and those for the centres and for each of four samples. */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Canvases(Canvas target, Canvas center, Canvas[] samples) {
        static Canvases of(Supplier<Canvas> blank) {
            return new Canvases(
                    blank.get(), blank.get(), new Canvas[] {blank.get(), blank.get(), blank.get(), blank.get()});
        }
    }

    private final Tile tile = new Tile();
    private final Visible visible = new Visible();
    private final SolidPass solid;
    private final ShadingPass shading;
    private final LayeredPass layered;
    private final SurfaceWriter surfaces;
    private final Canvases encoded = Canvases.of(PixelCanvas::new);
    private final Canvases linear = Canvases.of(LinearCanvas::new);

    /** The solid primitive at each pixel's centre. Samples that see the same one share its colour there. */
    private final int[] centerIds = new int[Visible.AREA];

    private final int[] unshadedIds = new int[visible.ids.length];

    TileRenderer(Stages stages, Instances instances, Bins solidBins, Bins layeredBins) {
        StoredNormals normals = new StoredNormals(Clusters.MOST_VERTICES);
        Shader shader = new Shader(tile, id -> instances.withId(id).surface, normals);
        solid = new SolidPass(stages, instances, solidBins, tile, visible, normals);
        shading = new ShadingPass(instances, tile, shader, normals);
        layered = new LayeredPass(instances, layeredBins, tile, visible, shader);
        surfaces = new SurfaceWriter(instances, tile);
    }

    void draw(FramePlan plan, int number) {
        tile.moveTo(number % plan.tileColumns(), number / plan.tileColumns(), plan.screen());
        Canvases canvases = plan.target().light.length > 0 ? linear : encoded;
        canvases.target.moveTo(plan, tile);
        boolean anySolid = solid.select(number);
        boolean anyLayered = layered.select(number);
        if (!anySolid && !anyLayered) {
            drawEmpty(plan, canvases.target);
        } else if (!plan.target().wantsColors()) {
            tile.lookAt(Sample.CENTER);
            solid.draw(plan);
            finishCenters(plan, anyLayered, encoded.center.standingInFor(plan.target()));
        } else if (plan.options().samples() == 1) {
            drawSolidAtCenters(plan, canvases.target);
            finishCenters(plan, anyLayered, canvases.target);
        } else {
            drawFourSamples(plan, canvases, anyLayered);
        }
        canvases.target.leave();
    }

    private void drawEmpty(FramePlan plan, Canvas target) {
        for (int row = 0; plan.target().wantsColors() && row < tile.height; row++) {
            target.clear(row * Visible.SIDE, tile.width, plan);
        }
        if (plan.target().wantsSurfaces()) {
            surfaces.writeEmpty(plan);
        }
    }

    private void drawSolidAtCenters(FramePlan plan, Canvas to) {
        tile.lookAt(Sample.CENTER);
        solid.draw(plan);
        shading.draw(plan, visible.ids, to);
    }

    private void finishCenters(FramePlan plan, boolean withLayers, Canvas canvas) {
        if (withLayers) {
            layered.draw(plan, canvas);
        }
        if (plan.target().wantsSurfaces()) {
            surfaces.write(plan, withLayers ? layered.front : visible);
        }
    }

    private void drawFourSamples(FramePlan plan, Canvases canvases, boolean withLayers) {
        boolean each = plan.job().shadesEachSample();
        if (!each) {
            drawSolidAtCenters(plan, canvases.center.standingInFor(plan.target()));
            System.arraycopy(visible.ids, 0, centerIds, 0, Visible.AREA);
        } else if (plan.target().wantsSurfaces()) {
            tile.lookAt(Sample.CENTER);
            solid.draw(plan);
        }
        finishCenters(plan, withLayers && plan.target().wantsSurfaces(), canvases.target);

        for (int i = 0; i < canvases.samples.length; i++) {
            Canvas sample = canvases.samples[i].standingInFor(plan.target());
            tile.lookAt(Sample.FOUR.get(i));
            solid.draw(plan);
            shading.draw(plan, each ? visible.ids : shareCenters(canvases.center, sample), sample);
            if (withLayers) {
                layered.draw(plan, sample);
            }
        }
        for (int row = 0; row < tile.height; row++) {
            canvases.target.resolve(canvases.samples, row * Visible.SIDE, tile.width);
        }
    }

    /** Gives a sample the centres' colours, and returns the ids of those of its pixels that see something else. */
    private int[] shareCenters(Canvas center, Canvas sample) {
        int area = tile.height * Visible.SIDE;
        sample.copy(center, area);
        for (int at = 0; at < area; at++) {
            unshadedIds[at] = visible.ids[at] == centerIds[at] ? ShadingPass.DONE : visible.ids[at];
        }
        return unshadedIds;
    }
}
