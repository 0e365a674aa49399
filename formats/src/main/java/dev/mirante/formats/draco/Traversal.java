package dev.mirante.formats.draco;

import static dev.mirante.formats.draco.CornerTable.NONE;

import dev.mirante.formats.mesh.Limit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The order in which an attribute's values are stored: that in which a walk over the triangles finds the vertices. */
final class Traversal {
    final CornerTable table;

    /** For each value, the corner at which its vertex was found. */
    final int[] corners;

    private final int[] entryOfVertex;
    private final BitSet visitedFaces = new BitSet();
    private int count;
    private int steps;

    /** Walks depth first, or else first to the vertices that the most parallelograms predict. */
    Traversal(CornerTable table, boolean byDegree) {
        this.table = table;
        entryOfVertex = CornerTable.nones(table.vertexCount);
        corners = new int
                [(int) Arrays.stream(table.leftmost)
                        .filter(corner -> corner != NONE)
                        .count()];
        ByDegree degrees = byDegree ? new ByDegree() : null;
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int corner = 0; corner < table.vertex.length; corner += 3) {
            if (isNew(corner)) {
                find(corner + 1);
                find(corner + 2);
                if (degrees != null) {
                    degrees.walkFrom(corner);
                } else {
                    walkFrom(corner, waiting);
                }
            }
        }
    }

    /** Returns the number of the value that a corner has. */
    int entry(int corner) {
        return entryOfVertex[table.vertex[corner]];
    }

    private void walkFrom(int start, Deque<Integer> waiting) {
        waiting.push(start);
        while (!waiting.isEmpty()) {
            int corner = waiting.pop();
            for (boolean going = isNew(corner); going; going = corner != NONE) {
                boolean inner = enter(corner) && !table.isOnBoundary(table.vertex[corner]);
                int right = table.right(corner);
                int left = table.left(corner);
                if (!inner && isNew(right) && isNew(left)) {
                    waiting.push(left);
                }
                corner = inner || isNew(right) ? right : isNew(left) ? left : NONE;
            }
        }
    }

    private final class ByDegree {
        private final List<Deque<Integer>> waiting =
                List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
        private final BitSet predicted = new BitSet();
        private int best;

        void walkFrom(int start) {
            best = 0;
            for (int corner = start; corner != NONE; corner = nextWaiting()) {
                for (int c = isNew(corner) ? corner : NONE; c != NONE; ) {
                    enter(c);
                    c = onwardsFrom(c);
                }
            }
        }

        private int onwardsFrom(int corner) {
            int right = table.right(corner);
            int left = table.left(corner);
            if (isNew(left) && goesNow(left, !isNew(right))) {
                return left;
            }
            return isNew(right) && goesNow(right, true) ? right : NONE;
        }

        /** A known vertex comes first, then one that was predicted before, then the rest. What must wait is kept. */
        private boolean goesNow(int corner, boolean may) {
            int vertex = table.vertex[corner];
            int priority = entry(corner) != NONE ? 0 : predicted.get(vertex) ? 1 : 2;
            predicted.set(vertex);
            if (may && priority <= best) {
                return true;
            }
            waiting.get(priority).push(corner);
            best = Math.min(best, priority);
            return false;
        }

        private int nextWaiting() {
            for (; best < waiting.size(); best++) {
                if (!waiting.get(best).isEmpty()) {
                    return waiting.get(best).pop();
                }
            }
            return NONE;
        }
    }

    private boolean isNew(int corner) {
        return corner != NONE && !visitedFaces.get(corner / 3);
    }

    /** Visits a corner's triangle, and returns whether its vertex is new. */
    private boolean enter(int corner) {
        Limit.checkTime(++steps);
        visitedFaces.set(corner / 3);
        return find(corner);
    }

    private boolean find(int corner) {
        if (entry(corner) != NONE) {
            return false;
        }
        corners[count] = corner;
        entryOfVertex[table.vertex[corner]] = count++;
        return true;
    }
}
