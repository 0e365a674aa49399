package dev.mirante.raster.lines;

import dev.mirante.camera.View;
import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.StrokeTracer;
import dev.mirante.core.lines.Strokes;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import java.util.Arrays;

/** Draws the line styles: surfaces with a rasterizer, and then strokes over them, a strip of rows to each thread. */
public final class LineRenderer implements AutoCloseable {
    private static final float[] NO_DEPTHS = {};

    private final Rasterizer rasterizer;
    private final StrokeTracer tracer = new StrokeTracer();
    private final StripBins bins = new StripBins();
    private final Workers workers;
    private final StripInker[] inkers;

    /** Stands in for a target that has no depths. */
    private Frame scratch = Frame.of(1, 1, Frame.Output.DEPTH);

    /** Creates the renderer. The rasterizer stays the caller's to close. */
    public LineRenderer(Rasterizer rasterizer, Workers workers) {
        this.rasterizer = rasterizer;
        this.workers = workers;
        inkers = new StripInker[workers.count()];
        Arrays.setAll(inkers, worker -> new StripInker());
    }

    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        Strokes strokes = tracer.trace(scene, PlanarView.of(view), options);
        StrokeStyle pen = StrokeStyle.of(options);
        Viewport viewport = view.viewport();
        boolean showsSurfaces = StrokeTracer.showsSurfaces(options.style());
        Frame surfaces = pen.testsDepth() && !target.has(Frame.Output.DEPTH) ? scratchLike(target) : target;
        if (showsSurfaces || surfaces.has(Frame.Output.DEPTH) || surfaces.has(Frame.Output.IDS)) {
            rasterizer.rasterize(scene, view, StrokeTracer.forSurfaces(options), surfaces);
        }

        StrokeTarget sheet =
                new StrokeTarget(strokes, pen, target, viewport, pen.testsDepth() ? surfaces.depths() : NO_DEPTHS);
        bins.fill(strokes, pen.reach(), viewport.height());
        workers.run(bins.strips(), (worker, strip) -> {
            prepare(sheet, strip, surfaces, options);
            inkers[worker].draw(sheet, bins, strip);
        });
    }

    private Frame scratchLike(Frame target) {
        boolean ids = target.has(Frame.Output.IDS);
        if (scratch.width() != target.width()
                || scratch.height() != target.height()
                || scratch.has(Frame.Output.IDS) != ids) {
            Frame.Output[] outputs = ids
                    ? new Frame.Output[] {Frame.Output.DEPTH, Frame.Output.IDS}
                    : new Frame.Output[] {Frame.Output.DEPTH};
            scratch = Frame.of(target.width(), target.height(), outputs);
        }
        return scratch;
    }

    /** Gives a strip of the target what lies under the lines: the surfaces or the bare background, and the ids. */
    private static void prepare(StrokeTarget sheet, int strip, Frame surfaces, RenderOptions options) {
        Frame target = sheet.target();
        int width = sheet.viewport().width();
        int background = options.background().toArgb();
        int end = Math.min(sheet.viewport().height(), (strip + 1) * StripBins.ROWS);
        for (int row = strip * StripBins.ROWS; row < end; row++) {
            int at = sheet.index(0, row);
            if (!StrokeTracer.showsSurfaces(options.style())) {
                Arrays.fill(target.pixels(), at, at + width, background);
            } else if (surfaces != target) {
                System.arraycopy(surfaces.pixels(), at, target.pixels(), at, width);
            }
            if (surfaces != target && target.has(Frame.Output.IDS)) {
                System.arraycopy(surfaces.ids(), at, target.ids(), at, width);
            }
        }
    }

    @Override
    public void close() {
        workers.rest();
    }
}
