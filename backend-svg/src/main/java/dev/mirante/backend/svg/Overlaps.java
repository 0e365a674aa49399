package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.Workers;
import dev.mirante.geometry.Hulls;
import dev.mirante.geometry.Ruler;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes from each line what lies under another on the page, so that no pen goes over a place twice. */
final class Overlaps {
    private final List<Stretch> lines;
    private final Hulls index;
    private final double tolerance;
    private final Bearings bearings;
    private final Cover cover;
    private final BitSet thin;

    private Overlaps(List<Stretch> lines, BitSet thin, Hulls index, Bearings bearings, double tolerance) {
        this.bearings = bearings;
        this.lines = lines;
        this.thin = thin;
        this.index = index;
        this.tolerance = tolerance;
        cover = new Cover(tolerance);
    }

    /** The lines of some nodes are thin, and give way to the others of their layer. */
    static List<Stretch> remove(List<Stretch> lines, BitSet thin, double tolerance, Workers workers) {
        Hulls index = Hulls.ofSegments(lines.size(), (i, end) -> lines.get(i).end(end), tolerance, Cancellation::check);
        Bearings bearings = new Bearings(lines, index.tree(), tolerance);
        List<Integer> places = IntStream.range(0, lines.size()).boxed().toList();
        return workers.flatMap(places, () -> new Overlaps(lines, thin, index, bearings, tolerance)::keepUncovered);
    }

    private void keepUncovered(int place, Consumer<Stretch> kept) {
        Stretch line = lines.get(place);
        if (line.isDot()) {
            kept.accept(line);
            return;
        }
        Ruler ruler = line.ruler();
        double bearing = Bearings.of(line);
        double slack = Bearings.slack(line, tolerance);
        cover.clear();
        index.along(
                ruler,
                0,
                (node, span) -> bearings.mayRunAlong(node, bearing, slack) ? cover.open(span.start(), span.end()) : -1,
                other -> {
                    if (liesOnTop(other, place)) {
                        coverBy(lines.get(other), ruler);
                    }
                    return !cover.isFull(ruler.length());
                });
        cover.divide(line, kept, covered -> {});
    }

    /** Visible lines lie on hidden ones and those on hatching; within a layer, near lines lie on far ones. */
    private boolean liesOnTop(int first, int second) {
        Stretch a = lines.get(first);
        Stretch b = lines.get(second);
        Layer layer = a.layer();
        if (layer != b.layer()) {
            return layer.compareTo(b.layer()) > 0;
        }
        if (thin.get(a.nodeId()) != thin.get(b.nodeId())) {
            return thin.get(b.nodeId());
        }
        int order = Double.compare(a.from().z() + a.to().z(), b.from().z() + b.to().z());
        return order == 0 ? first < second : order < 0;
    }

    private void coverBy(Stretch other, Ruler ruler) {
        double u0 = ruler.along(other.from().x(), other.from().y());
        double u1 = ruler.along(other.to().x(), other.to().y());
        double start = Math.max(0, Math.min(u0, u1));
        double end = Math.min(ruler.length(), Math.max(u0, u1));
        if (start >= end) {
            return;
        }
        double h0 = ruler.across(other.from().x(), other.from().y());
        double slope = (ruler.across(other.to().x(), other.to().y()) - h0) / (u1 - u0);
        if (Math.abs(h0 + slope * (start - u0)) <= tolerance && Math.abs(h0 + slope * (end - u0)) <= tolerance) {
            cover.add(start, end);
        }
    }
}
