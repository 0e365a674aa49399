package dev.mirante.raster.lines;

import dev.mirante.core.graph.Image;
import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.StrokeTracer;
import dev.mirante.core.lines.Strokes;
import dev.mirante.core.mesh.Tethered;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.spi.Srgb;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.LinearRasterizer;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.PerWorker;
import dev.mirante.core.work.Workers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Draws the line styles: surfaces with a rasterizer, and then strokes over them, a strip of rows to each thread. */
public final class LineRenderer implements AutoCloseable {
    private static final float[] NO_DEPTHS = {};

    private final LinearRasterizer rasterizer;
    private final Tethered<StrokeTracer> tracers = new Tethered<>(StrokeTracer::new);
    private final StripBins bins = new StripBins();
    private final Workers workers;
    private final PerWorker<StripInker> inkers;

    /** These stand in for a target that has no depths. */
    private Frame scratch = Frame.of(1, 1, Frame.Output.DEPTH);

    private Image scratchDepths = Image.of(1, 1, 1);

    /** Creates the renderer. The rasterizer stays the caller's to close. */
    public LineRenderer(LinearRasterizer rasterizer, Workers workers) {
        this.rasterizer = rasterizer;
        this.workers = workers;
        inkers = new PerWorker<>(workers, StripInker::new);
    }

    /** Draws finished pixels. */
    public void draw(SurfaceJob job, Frame target) {
        RenderOptions options = job.options();
        StrokeStyle pen = StrokeStyle.of(options);
        boolean showsSurfaces = StrokeTracer.showsSurfaces(options.style());
        Frame surfaces = pen.testsDepth() && !target.has(Frame.Output.DEPTH) ? scratchLike(target) : target;
        if (showsSurfaces || surfaces.has(Frame.Output.DEPTH) || surfaces.has(Frame.Output.IDS)) {
            rasterizer.rasterize(job.withOptions(StrokeTracer.forSurfaces(options)), surfaces);
        }
        int color = pen.color().toArgb();
        float opacity = (color >>> 24) / 255f;
        int[] pixels = target.pixels();
        StrokeTarget sheet = sheetFor(job, target.width(), pen.testsDepth() ? surfaces.depths() : NO_DEPTHS);
        ink(sheet, at -> prepareRow(at, job, surfaces, target), (at, ink) -> {
            pixels[at] = Srgb.over(color, ink * opacity, pixels[at]);
        });
    }

    /** Draws the surfaces, and the ink in a buffer of its own. */
    public void draw(SurfaceJob job, Buffers target) {
        Buffers surfaces = withDepths(target);
        rasterizer.rasterize(job.withOptions(StrokeTracer.forSurfaces(job.options())), surfaces);
        List<Image> cleared = target.kinds().stream()
                .filter(kind -> kind == Buffers.Kind.INK
                        || (kind.channels() == 4
                                && !StrokeTracer.showsSurfaces(job.options().style())))
                .map(target::get)
                .toList();
        int width = job.view().viewport().width();
        float[] inks = target.get(Buffers.Kind.INK).values();
        StrokeTarget sheet =
                sheetFor(job, target.width(), surfaces.get(Buffers.Kind.DEPTH).values());
        IntConsumer clearRow = at -> cleared.forEach(
                image -> Arrays.fill(image.values(), image.channels() * at, image.channels() * (at + width), 0));
        ink(sheet, clearRow, (at, ink) -> inks[at] = ink);
        cleared.forEach(Image::changed);
    }

    private StrokeTarget sheetFor(SurfaceJob job, int width, float[] depths) {
        Strokes strokes = tracers.to(job.scene()).trace(job.scene(), job.planar(), job.options());
        return new StrokeTarget(
                strokes, StrokeStyle.of(job.options()), width, job.view().viewport(), depths);
    }

    /** Prepares each row, given the index of its first pixel, and then inks it. */
    private void ink(StrokeTarget sheet, IntConsumer prepareRow, StripInker.Sink sink) {
        int height = sheet.viewport().height();
        bins.fill(sheet.strokes(), sheet.pen().reach(), height);
        workers.run(bins.strips(), (worker, strip) -> {
            for (int row = strip * StripBins.ROWS; row < Math.min(height, (strip + 1) * StripBins.ROWS); row++) {
                prepareRow.accept(sheet.index(0, row));
            }
            inkers.get(worker).draw(sheet, bins, strip, sink);
        });
    }

    private Buffers withDepths(Buffers target) {
        if (scratchDepths.width() != target.width() || scratchDepths.height() != target.height()) {
            scratchDepths = Image.of(target.width(), target.height(), 1);
        }
        Map<Buffers.Kind, Image> images = new EnumMap<>(Map.of(Buffers.Kind.DEPTH, scratchDepths));
        target.kinds().forEach(kind -> images.put(kind, target.get(kind)));
        return Buffers.of(images);
    }

    private Frame scratchLike(Frame target) {
        boolean ids = target.has(Frame.Output.IDS);
        if (scratch.width() != target.width()
                || scratch.height() != target.height()
                || scratch.has(Frame.Output.IDS) != ids) {
            scratch = ids
                    ? Frame.of(target.width(), target.height(), Frame.Output.DEPTH, Frame.Output.IDS)
                    : Frame.of(target.width(), target.height(), Frame.Output.DEPTH);
        }
        return scratch;
    }

    /** Gives a row of the target what lies under the lines: the surfaces or the bare background, and the ids. */
    private static void prepareRow(int at, SurfaceJob job, Frame surfaces, Frame target) {
        int width = job.view().viewport().width();
        if (!StrokeTracer.showsSurfaces(job.options().style())) {
            Arrays.fill(
                    target.pixels(), at, at + width, job.options().background().toArgb());
        } else if (surfaces != target) {
            System.arraycopy(surfaces.pixels(), at, target.pixels(), at, width);
        }
        if (surfaces != target && target.has(Frame.Output.IDS)) {
            System.arraycopy(surfaces.ids(), at, target.ids(), at, width);
        }
    }

    @Override
    public void close() {
        tracers.release();
    }
}
