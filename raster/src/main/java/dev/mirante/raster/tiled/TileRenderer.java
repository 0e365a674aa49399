package dev.mirante.raster.tiled;

import dev.mirante.core.render.Stages;
import dev.mirante.core.spi.Srgb;
import dev.mirante.raster.geometry.Sample;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.StoredNormals;
import dev.mirante.raster.shade.Tile;

/** Draws tile after tile, on one thread, from their bins to finished pixels. */
final class TileRenderer {
    private final Tile tile = new Tile();
    private final Visible visible = new Visible();
    private final SolidPass solid;
    private final ShadingPass shading;
    private final LayeredPass layered;
    private final SurfaceWriter surfaces;
    private final Canvas frame = new Canvas(new int[0]);

    /** The solid primitive and its colour at each pixel's centre. Samples that see the same one share the colour. */
    private final int[] centerIds = new int[Visible.AREA];

    private final Canvas center = new Canvas(new int[Visible.AREA]);
    private final Canvas[] samples = new Canvas[Sample.FOUR.size()];
    private final int[] unshadedIds = new int[visible.ids.length];

    TileRenderer(Stages stages, Instances instances, Bins solidBins, Bins layeredBins) {
        StoredNormals normals = new StoredNormals(Clusters.MOST_VERTICES);
        Shader shader = new Shader(tile, id -> instances.withId(id).surface, normals);
        solid = new SolidPass(stages, instances, solidBins, tile, visible, normals);
        shading = new ShadingPass(instances, tile, shader, normals);
        layered = new LayeredPass(instances, layeredBins, tile, visible, shader);
        surfaces = new SurfaceWriter(instances, tile);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = new Canvas(new int[Visible.AREA]);
        }
    }

    void draw(FramePlan plan, int number) {
        tile.moveTo(number % plan.tileColumns(), number / plan.tileColumns(), plan.screen());
        frame.moveTo(plan, tile);
        boolean anySolid = solid.select(number);
        boolean anyLayered = layered.select(number);
        if (!anySolid && !anyLayered) {
            drawEmpty(plan);
        } else if (plan.options().samples() == 1) {
            drawSolidAtCenters(plan, frame);
            finishCenters(plan, anyLayered);
        } else {
            drawSolidAtCenters(plan, center);
            System.arraycopy(visible.ids, 0, centerIds, 0, Visible.AREA);
            finishCenters(plan, anyLayered && plan.wantsSurfaces());
            for (int i = 0; i < samples.length; i++) {
                drawSample(plan, i, anyLayered);
            }
            resolve();
        }
    }

    private void drawEmpty(FramePlan plan) {
        for (int row = 0; row < tile.height; row++) {
            frame.fill(row * Visible.SIDE, tile.width, plan.background());
        }
        if (plan.wantsSurfaces()) {
            surfaces.writeEmpty(plan);
        }
    }

    private void drawSolidAtCenters(FramePlan plan, Canvas to) {
        tile.lookAt(Sample.CENTER);
        solid.draw(plan);
        shading.draw(plan, visible.ids, to);
    }

    private void finishCenters(FramePlan plan, boolean withLayers) {
        if (withLayers) {
            layered.draw(plan, frame);
        }
        if (plan.wantsSurfaces()) {
            surfaces.write(plan, withLayers ? layered.front.ids : visible.ids);
        }
    }

    private void drawSample(FramePlan plan, int sample, boolean withLayers) {
        tile.lookAt(Sample.FOUR.get(sample));
        solid.draw(plan);
        int area = tile.height * Visible.SIDE;
        System.arraycopy(center.pixels, 0, samples[sample].pixels, 0, area);
        for (int at = 0; at < area; at++) {
            unshadedIds[at] = visible.ids[at] == centerIds[at] ? ShadingPass.DONE : visible.ids[at];
        }
        shading.draw(plan, unshadedIds, samples[sample]);
        if (withLayers) {
            layered.draw(plan, samples[sample]);
        }
    }

    private void resolve() {
        int[] a = samples[0].pixels;
        int[] b = samples[1].pixels;
        int[] c = samples[2].pixels;
        int[] d = samples[3].pixels;
        for (int row = 0; row < tile.height; row++) {
            int to = frame.index(row * Visible.SIDE);
            for (int at = row * Visible.SIDE; at < row * Visible.SIDE + tile.width; at++) {
                frame.pixels[to++] = Srgb.average(a[at], b[at], c[at], d[at]);
            }
        }
    }
}
