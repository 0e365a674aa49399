package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Convex hulls for the crowded nodes of a {@link Bvh}: those whose items are long beside the node, as fins and slivers
 * are. The boxes of such items all overlap, so that a search by boxes alone visits every one. Threads may share this.
 */
public final class Hulls {
    /** Where the corners of the items lie in the plane. */
    @FunctionalInterface
    public interface Corners {
        Vec2 of(int item, int corner);
    }

    /** Says what the items of a node can still add to a search along a line. */
    @FunctionalInterface
    public interface Promise {
        /** Returns more for a node to visit sooner, or a negative number to leave it out. */
        double of(int node, Span span);
    }

    /** Where a node lies along a line and across it. It holds only during one call. */
    public static final class Span {
        double start;
        double end;
        boolean left;
        boolean right;

        /** Returns how far along the line the node may begin to meet it. */
        public double start() {
            return start;
        }

        public double end() {
            return end;
        }

        /** Returns whether the node reaches out from the line, to the side where {@link Ruler#across} is positive or to the other. */
        public boolean reaches(boolean positive) {
            return positive ? left : right;
        }
    }

    /** A node is crowded if the squares of its items' diagonals add up to this many times that of its own. */
    private static final double CROWD = 64;

    /** Outside crowds, a node of fewer items is quicker searched than judged. */
    private static final int FEWEST_TO_ASK = 24;

    /** A search turns back for a node that promises this many times more. */
    private static final double MUCH_BETTER = 4;

    private final Bvh tree;
    private final double margin;
    private final @Nullable Hull[] hulls;

    /** Takes items of some corners each. Things that are within a margin of each other meet. */
    public Hulls(Bvh tree, int cornersPerItem, Corners corners, double margin, Runnable check) {
        this.tree = tree;
        this.margin = margin;
        hulls = new Hull[tree.nodeCount()];
        BitSet crowded = crowded(check);
        for (int node = crowded.length() - 1; node >= 0; node = crowded.previousSetBit(node - 1)) {
            check.run();
            List<Vec2> points = new ArrayList<>();
            if (tree.isLeaf(node)) {
                for (int i = cornersPerItem * tree.start(node); i < cornersPerItem * tree.end(node); i++) {
                    points.add(corners.of(tree.item(i / cornersPerItem), i % cornersPerItem));
                }
            } else {
                points.addAll(Objects.requireNonNull(hulls[node + 1]).corners());
                points.addAll(
                        Objects.requireNonNull(hulls[tree.secondChild(node)]).corners());
            }
            hulls[node] = Hull.around(points);
        }
    }

    /** Makes a tree of some segments, with its hulls. */
    public static Hulls ofSegments(int count, Corners ends, double margin, Runnable check) {
        float[] boxes = new float[6 * count];
        for (int i = 0; i < count; i++) {
            Vec2 a = ends.of(i, 0);
            Vec2 b = ends.of(i, 1);
            boxes[6 * i] = Math.nextDown((float) (Math.min(a.x(), b.x()) - margin));
            boxes[6 * i + 1] = Math.nextDown((float) (Math.min(a.y(), b.y()) - margin));
            boxes[6 * i + 3] = Math.nextUp((float) (Math.max(a.x(), b.x()) + margin));
            boxes[6 * i + 4] = Math.nextUp((float) (Math.max(a.y(), b.y()) + margin));
        }
        return new Hulls(new Bvh(boxes, 0, check), 2, ends, 2 * margin, check);
    }

    /** Returns the crowded nodes, and all below them. */
    private BitSet crowded(Runnable check) {
        double[] sums = new double[hulls.length];
        for (int node = hulls.length - 1; node >= 0; node--) {
            if (tree.isLeaf(node)) {
                for (int slot = tree.start(node); slot < tree.end(node); slot++) {
                    sums[node] += squaredDiagonal(tree.boxes, slot);
                }
            } else {
                sums[node] = sums[node + 1] + sums[tree.secondChild(node)];
            }
        }
        check.run();
        BitSet crowded = new BitSet();
        for (int node = 0; node < hulls.length; node++) {
            if (!tree.isLeaf(node)
                    && (crowded.get(node) || sums[node] > CROWD * squaredDiagonal(tree.nodeBoxes, node))) {
                crowded.set(node, node + 2);
                crowded.set(tree.secondChild(node));
            }
        }
        return crowded;
    }

    private static double squaredDiagonal(float[] boxes, int box) {
        double x = (double) boxes[6 * box + 3] - boxes[6 * box];
        double y = (double) boxes[6 * box + 4] - boxes[6 * box + 1];
        return x * x + y * y;
    }

    /** Returns the tree. */
    public Bvh tree() {
        return tree;
    }

    /** Returns a node's hull, if it is crowded. */
    public @Nullable Hull of(int node) {
        return hulls[node];
    }

    /** Returns whether two nodes are known to lie apart, or if they may touch, to share no more than a point. */
    public boolean areApart(int first, int second, boolean mayTouch) {
        Hull a = hulls[first];
        Hull b = hulls[second];
        return first != second
                && a != null
                && b != null
                && (a.shutsOut(b, margin, mayTouch) || b.shutsOut(a, margin, mayTouch));
    }

    /** Searches as {@link Bvh#along} does, but in a crowd by the hulls, and the more promising nodes first. */
    public void along(Ruler line, double depth, Promise promise, IntPredicate visitor) {
        Search search = new Search(line, depth, promise, visitor);
        tree.along(line, depth, search::enter, item -> !search.done && visitor.test(item));
    }

    /** A node in the order of visiting: the more promising first, and then the nearer. */
    private record Waiting(int node, double worth, float depth) implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            return worth != other.worth ? Double.compare(other.worth, worth) : Float.compare(depth, other.depth);
        }
    }

    private final class Search {
        private final Ruler line;
        private final double depth;
        private final Promise promise;
        private final IntPredicate visitor;
        private final Span span = new Span();
        private boolean done;

        Search(Ruler line, double depth, Promise promise, IntPredicate visitor) {
            this.line = line;
            this.depth = depth;
            this.promise = promise;
            this.visitor = visitor;
        }

        /** Deals with a crowded node, and leaves any other to the tree. */
        boolean enter(int node) {
            if (!done && hulls[node] != null && worth(node) >= 0) {
                descend(node);
            }
            return !done
                    && hulls[node] == null
                    && (tree.end(node) - tree.start(node) < FEWEST_TO_ASK || isBoxWorthIt(node));
        }

        /** A box is half the margin wider than its items. */
        private boolean isBoxWorthIt(int node) {
            double width = ((double) tree.bound(node, 3) - tree.bound(node, 0)) / 2;
            double height = ((double) tree.bound(node, 4) - tree.bound(node, 1)) / 2;
            double x = tree.bound(node, 0) + width;
            double y = tree.bound(node, 1) + height;
            double along = width * Math.abs(line.dx()) + height * Math.abs(line.dy());
            double across = width * Math.abs(line.dy()) + height * Math.abs(line.dx());
            span.start = Math.max(0, line.along(x, y) - along);
            span.end = Math.min(line.length(), line.along(x, y) + along);
            span.left = line.across(x, y) + across > margin;
            span.right = line.across(x, y) - across < -margin;
            return promise.of(node, span) >= 0;
        }

        private double worth(int node) {
            boolean meets = tree.bound(node, 2) <= depth
                    && Objects.requireNonNull(hulls[node]).span(line, margin, span);
            return meets ? promise.of(node, span) : -1;
        }

        /** Follows the better child down to a leaf, and then takes up the best of the nodes that it has passed by. */
        private void descend(int root) {
            PriorityQueue<Waiting> passed = new PriorityQueue<>();
            for (int node = root; node >= 0 && !done; ) {
                if (tree.isLeaf(node)) {
                    for (int slot = tree.start(node); slot < tree.end(node) && !done; slot++) {
                        done = !visitor.test(tree.item(slot));
                    }
                    node = next(passed);
                    continue;
                }
                Waiting first = waiting(node + 1);
                Waiting second = waiting(tree.secondChild(node));
                Waiting better = first.compareTo(second) <= 0 ? first : second;
                Waiting worse = first.compareTo(second) <= 0 ? second : first;
                if (worse.worth() >= 0) {
                    passed.add(worse);
                }
                if (better.worth() >= 0
                        && !passed.isEmpty()
                        && MUCH_BETTER * better.worth() < passed.element().worth()) {
                    passed.add(better);
                    node = next(passed);
                } else {
                    node = better.worth() >= 0 ? better.node() : next(passed);
                }
            }
        }

        private Waiting waiting(int node) {
            return new Waiting(node, worth(node), tree.bound(node, 2));
        }

        /** Returns the best node that still has something to add, or -1. */
        private int next(PriorityQueue<Waiting> passed) {
            while (!done && !passed.isEmpty()) {
                int node = passed.remove().node();
                if (worth(node) >= 0) {
                    return node;
                }
            }
            return -1;
        }
    }
}
