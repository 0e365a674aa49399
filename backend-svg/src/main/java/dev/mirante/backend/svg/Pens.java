package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts lines by the pen that draws them, and joins each pen's lines. Depth cueing has a pen for each band of depth. */
final class Pens {
    private static final double DASH_IN_WIDTHS = 4;
    private static final double GAP_IN_WIDTHS = 3;
    private static final double DIM_OPACITY = 0.25;
    private static final double FARTHEST_OPACITY = 0.25;
    private static final int DEPTH_BANDS = 16;

    /** Drawings have thick lines for what is seen, and lines half as thick for the rest (ISO 128). */
    private static final double THIN = 0.5;

    private record Batch(Layer layer, int band, boolean dots, int nodeId) {
        static final Comparator<Batch> ORDER = Comparator.comparing(Batch::layer)
                .thenComparing(Batch::band, Comparator.reverseOrder())
                .thenComparing(Batch::dots)
                .thenComparingInt(Batch::nodeId);
    }

    private final RenderOptions options;
    private final PictureSpace space;
    /** The planes that part the bands of depth, nearest first. There are none without depth cueing. */
    private final List<Vec4> borders = new ArrayList<>();

    /** Spreads the bands over the depths of some lines. */
    Pens(RenderOptions options, PictureSpace space, List<Stretch> lines) {
        this.options = options;
        this.space = space;
        if (!options.hasDepthCue()) {
            return;
        }
        double near = Double.POSITIVE_INFINITY;
        double far = Double.NEGATIVE_INFINITY;
        for (Stretch line : lines) {
            near = Math.min(near, Math.min(space.distanceOf(line.from()), space.distanceOf(line.to())));
            far = Math.max(far, Math.max(space.distanceOf(line.from()), space.distanceOf(line.to())));
        }
        // A flat thing seen face on has no depth to show but that of rounding.
        boolean deep = far - near > 1e-6 * Math.max(Math.abs(near), Math.abs(far));
        for (int band = 1; deep && band < DEPTH_BANDS; band++) {
            borders.add(space.beyond(near + (far - near) * (band - 0.5) / (DEPTH_BANDS - 1)));
        }
    }

    List<Polyline> draw(List<Stretch> lines) {
        Map<Batch, List<Stretch>> batches = new TreeMap<>(Batch.ORDER);
        for (Stretch line : lines) {
            Cancellation.check();
            sortIntoBands(line, batches);
        }
        List<Polyline> polylines = new ArrayList<>();
        batches.forEach((batch, members) -> {
            Pen pen = penFor(batch);
            List<double[]> paths = batch.dots() ? Chains.dots(members, space) : Chains.join(members, space);
            for (double[] path : paths) {
                polylines.add(Polyline.of(batch.layer(), pen, path).withNodeId(batch.nodeId()));
            }
        });
        return polylines;
    }

    private void sortIntoBands(Stretch line, Map<Batch, List<Stretch>> batches) {
        Stretch rest = line;
        int band = 0;
        for (; band < borders.size(); band++) {
            double start = borders.get(band).dot(rest.from().asPoint());
            double end = borders.get(band).dot(rest.to().asPoint());
            if (start <= 0 && end <= 0) {
                break;
            }
            if (start < 0 || end < 0) {
                double share = start / (start - end);
                add(start < 0 ? rest.part(0, share) : rest.part(share, 1), band, line.isDot(), batches);
                rest = start < 0 ? rest.part(share, 1) : rest.part(0, share);
            }
        }
        add(rest, band, line.isDot(), batches);
    }

    private static void add(Stretch line, int band, boolean dot, Map<Batch, List<Stretch>> batches) {
        batches.computeIfAbsent(new Batch(line.layer(), band, dot, line.nodeId()), batch -> new ArrayList<>())
                .add(line);
    }

    private Pen penFor(Batch batch) {
        boolean hidden = batch.layer() == Layer.HIDDEN;
        boolean dashed = hidden && options.hiddenLines() == HiddenLines.DASH;
        double opacity = 1 - (1 - FARTHEST_OPACITY) * batch.band() / (DEPTH_BANDS - 1);
        if (hidden && (!dashed || batch.dots())) {
            opacity *= DIM_OPACITY;
        }
        Color color = options.lineColor().withAlpha(options.lineColor().alpha() * opacity);
        if (batch.dots()) {
            return Pen.of(color, options.pointSize());
        }
        double width = options.lineWidth();
        Pen pen = Pen.of(color, dashed || batch.layer() == Layer.SECTION ? THIN * width : width);
        return dashed ? pen.withDashes(DASH_IN_WIDTHS * width, GAP_IN_WIDTHS * width) : pen;
    }
}
