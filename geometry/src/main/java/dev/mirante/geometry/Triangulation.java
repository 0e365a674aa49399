package dev.mirante.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fills a region in one sweep, in time n log n whatever its shape. The sweep divides it into monotone pieces (Lee and
 * Preparata, 1977), and each piece is cut up as its points come (Garey, Johnson, Preparata and Tarjan, 1978).
 */
final class Triangulation {
    /** The inside between two sides. Where two such gaps have just joined, it has two pieces until the next point. */
    private record Gap(Piece lower, @Nullable Piece upper) {}

    private final Region region;
    private final Sweep sweep;
    private final double slack;
    private final IntStream.Builder triangles = IntStream.builder();

    /** For each side, what lies above it, if that is inside. */
    private final @Nullable Gap[] gaps;

    Triangulation(Region region, Sweep sweep, double slack) {
        this.region = region;
        this.sweep = sweep;
        this.slack = slack;
        gaps = new Gap[region.sideCount()];
    }

    int[] run() {
        sweep.run(this::visit);
        return triangles.build().toArray();
    }

    private void visit(int point, int below, List<Integer> ending, List<Integer> starting) {
        Gap under = below < 0 ? null : gaps[below];
        Piece low = null;
        Piece high = null;
        if (!ending.isEmpty()) {
            low = under == null ? null : advance(under, point, true);
            for (int i = 0; i < ending.size(); i++) {
                Gap gap = gaps[ending.get(i)];
                gaps[ending.get(i)] = null;
                if (gap != null && i == ending.size() - 1) {
                    high = advance(gap, point, false);
                } else if (gap != null) {
                    gap.lower().close(point);
                    if (gap.upper() != null) {
                        gap.upper().close(point);
                    }
                }
            }
        } else if (under != null) {
            // The point lies within a gap, and is joined to the last one that the gap has met.
            Piece old = under.lower();
            Piece other = under.upper() != null ? under.upper() : new Piece(old.last());
            boolean oldIsLow = under.upper() != null || old.onTop;
            low = (oldIsLow ? old : other).add(point, true);
            high = (oldIsLow ? other : old).add(point, false);
        }
        if (low != null) {
            gaps[below] = new Gap(low, starting.isEmpty() ? high : null);
        }
        for (int i = 0; i < starting.size(); i++) {
            if (sweep.weight(starting.get(i)) > 0) {
                gaps[starting.get(i)] =
                        new Gap(i == starting.size() - 1 && high != null ? high : new Piece(point), null);
            }
        }
    }

    /** Takes a point on the top or the bottom of a gap, and returns the piece that goes on. */
    private Piece advance(Gap gap, int point, boolean onTop) {
        Piece upper = gap.upper();
        if (upper == null) {
            return gap.lower().add(point, onTop);
        }
        (onTop ? upper : gap.lower()).close(point);
        return (onTop ? gap.lower() : upper).add(point, onTop);
    }

    /** What is left of a monotone piece: a chain along its top or bottom that has no corner to cut off. */
    private final class Piece {
        private int[] chain = new int[4];
        private int size;
        private boolean onTop;

        Piece(int first) {
            chain[size++] = first;
        }

        int last() {
            return chain[size - 1];
        }

        Piece add(int point, boolean top) {
            if (top != onTop) {
                close(point);
            }
            onTop = top;
            while (size > 1 && isEar(chain[size - 2], last(), point)) {
                emit(chain[size - 2], last(), point);
                size--;
            }
            if (size == chain.length) {
                chain = Arrays.copyOf(chain, 2 * size);
            }
            chain[size++] = point;
            return this;
        }

        /** Joins the whole chain to a point across from it. */
        void close(int point) {
            for (int i = 1; i < size; i++) {
                emit(chain[i - 1], chain[i], point);
            }
            chain[0] = last();
            size = 1;
        }

        private boolean isEar(int a, int b, int c) {
            return (onTop ? -1 : 1) * sweep.turn(a, b, c)
                    > slack * region.point(a).distanceTo(region.point(c));
        }

        private void emit(int a, int b, int c) {
            triangles.add(onTop ? b : a).add(onTop ? a : b).add(c);
        }
    }
}
