package dev.mirante.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A hierarchy of boxes, which is searched along a line of the page, for overlapping pairs, or by a {@link BvhRay}. A
 * box is six floats: its least x, y and z, and then its greatest. Threads may share a tree.
 */
public final class Bvh {
    /** Receives two items, or two nodes, whose boxes overlap. */
    @FunctionalInterface
    public interface PairVisitor {
        void visit(int first, int second);
    }

    /** Says whether the items of two nodes, or of one twice, may meet, given that the nodes' boxes overlap. */
    @FunctionalInterface
    public interface PairFilter {
        boolean mayMeet(int firstNode, int secondNode);
    }

    /** Two nodes, or one twice, whose items are still to be paired. */
    public record Branches(int first, int second) {}

    static final int LEAF_SIZE = 6;

    private static final int ITEMS_PER_TASK = 2048;

    /** A refitted tree is built anew when a ray is likely to meet this many times the nodes that it did at first. */
    private static final double MOST_DECAY = 3;

    /** The items' boxes, moved into the order of the leaves. */
    final float[] boxes;

    final int[] items;

    /** For each node, the start and end of its items, and its second child or 0. Its first child follows it. */
    final int[] nodes;

    final float[] nodeBoxes;
    private final double firstCost;

    /** Takes over boxes whose z times a scale is comparable to their x and y. The check may end the work by throwing. */
    public Bvh(float[] boxes, double depthScale, Runnable check) {
        this(BvhBuilder.atMiddles(boxes, depthScale, check));
    }

    private Bvh(BvhBuilder built) {
        boxes = built.boxes;
        items = built.items;
        nodes = built.nodes();
        nodeBoxes = fit();
        firstCost = cost();
    }

    private Bvh(Bvh earlier, float[] moved) {
        items = earlier.items;
        nodes = earlier.nodes;
        boxes = new float[moved.length];
        for (int slot = 0; slot < items.length; slot++) {
            System.arraycopy(moved, 6 * items[slot], boxes, 6 * slot, 6);
        }
        nodeBoxes = fit();
        firstCost = earlier.firstCost;
    }

    /** Takes over an array of boxes, and makes a tree that takes longer to build and is quicker for rays. */
    public static Bvh forRays(float[] boxes, Runnable check) {
        return new Bvh(BvhBuilder.byArea(boxes, check));
    }

    /**
     * Takes over the boxes that the items have moved to, and returns a tree for rays. It has this tree's branches,
     * unless the number of items has changed or they have moved so far that the branches no longer serve.
     */
    public Bvh refitted(float[] moved, Runnable check) {
        if (moved.length == boxes.length) {
            Bvh refitted = new Bvh(this, moved);
            if (refitted.cost() <= MOST_DECAY * firstCost) {
                return refitted;
            }
        }
        return forRays(moved, check);
    }

    /** Children come after their parents, so one pass backwards gives every node its box. */
    private float[] fit() {
        float[] fitted = new float[2 * nodes.length];
        for (int node = nodes.length / 3 - 1; node >= 0; node--) {
            clear(fitted, node);
            if (isLeaf(node)) {
                for (int slot = nodes[3 * node]; slot < nodes[3 * node + 1]; slot++) {
                    include(fitted, node, boxes, slot);
                }
            } else {
                include(fitted, node, fitted, node + 1);
                include(fitted, node, fitted, nodes[3 * node + 2]);
            }
        }
        return fitted;
    }

    /** Returns the number of nodes that a random line through the root meets. */
    private double cost() {
        double sum = 0;
        for (int node = 0; node < nodes.length / 3; node++) {
            sum += halfArea(nodeBoxes, node);
        }
        return sum / halfArea(nodeBoxes, 0);
    }

    static void clear(float[] boxes, int box) {
        Arrays.fill(boxes, 6 * box, 6 * box + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(boxes, 6 * box + 3, 6 * box + 6, Float.NEGATIVE_INFINITY);
    }

    static void include(float[] into, int box, float[] from, int other) {
        for (int axis = 0; axis < 3; axis++) {
            into[6 * box + axis] = Math.min(into[6 * box + axis], from[6 * other + axis]);
            into[6 * box + 3 + axis] = Math.max(into[6 * box + 3 + axis], from[6 * other + 3 + axis]);
        }
    }

    static double halfArea(float[] boxes, int box) {
        double x = (double) boxes[6 * box + 3] - boxes[6 * box];
        double y = (double) boxes[6 * box + 4] - boxes[6 * box + 1];
        double z = (double) boxes[6 * box + 5] - boxes[6 * box + 2];
        return x * y + y * z + z * x;
    }

    /**
     * Visits the items whose boxes a line meets on the page and which begin before a depth, while told to go on. It
     * takes the nearer child first, and only the nodes that a test lets it enter.
     */
    public void along(Ruler line, double depth, IntPredicate enters, IntPredicate visitor) {
        new Probe(line, depth, enters, visitor).descend(0);
    }

    /** Visits the items whose boxes overlap a box, while told to go on. */
    public void overlapping(float[] box, IntPredicate visitor) {
        overlapping(0, box, visitor);
    }

    private boolean overlapping(int node, float[] box, IntPredicate visitor) {
        if (!overlap(nodeBoxes, 6 * node, box, 0)) {
            return true;
        }
        if (!isLeaf(node)) {
            return overlapping(node + 1, box, visitor) && overlapping(secondChild(node), box, visitor);
        }
        for (int slot = start(node); slot < end(node); slot++) {
            if (overlap(boxes, 6 * slot, box, 0) && !visitor.test(items[slot])) {
                return false;
            }
        }
        return true;
    }

    private final class Probe {
        private final Ruler line;
        private final double depth;
        private final IntPredicate enters;
        private final IntPredicate visitor;
        private final double left;
        private final double right;
        private final double top;
        private final double bottom;

        Probe(Ruler line, double depth, IntPredicate enters, IntPredicate visitor) {
            this.enters = enters;
            this.line = line;
            this.depth = depth;
            this.visitor = visitor;
            left = line.x() + Math.min(0, line.dx() * line.length());
            right = line.x() + Math.max(0, line.dx() * line.length());
            top = line.y() + Math.min(0, line.dy() * line.length());
            bottom = line.y() + Math.max(0, line.dy() * line.length());
        }

        boolean descend(int node) {
            if (!meets(nodeBoxes, 6 * node) || !enters.test(node)) {
                return true;
            }
            if (!isLeaf(node)) {
                int first = node + 1;
                int second = secondChild(node);
                return bound(second, 2) < bound(first, 2)
                        ? descend(second) && descend(first)
                        : descend(first) && descend(second);
            }
            for (int slot = nodes[3 * node]; slot < nodes[3 * node + 1]; slot++) {
                if (meets(boxes, 6 * slot) && !visitor.test(items[slot])) {
                    return false;
                }
            }
            return true;
        }

        private boolean meets(float[] b, int at) {
            if (b[at] > right || b[at + 3] < left || b[at + 1] > bottom || b[at + 4] < top || b[at + 2] > depth) {
                return false;
            }
            double width = (double) b[at + 3] - b[at];
            double height = (double) b[at + 4] - b[at + 1];
            double offset = line.across(b[at] + width / 2, b[at + 1] + height / 2);
            return 2 * Math.abs(offset) <= width * Math.abs(line.dy()) + height * Math.abs(line.dx());
        }
    }

    /** Divides the search for all overlapping pairs of items into independent tasks for {@link #pairs}. */
    public List<Branches> tasks(PairFilter filter) {
        List<Branches> tasks = new ArrayList<>();
        pairNodes(0, 0, ITEMS_PER_TASK, filter, (first, second) -> tasks.add(new Branches(first, second)));
        return tasks;
    }

    /** Visits once each pair of different items in a task whose boxes overlap. */
    public void pairs(Branches task, PairFilter filter, PairVisitor visitor) {
        pairNodes(task.first(), task.second(), LEAF_SIZE, filter, (first, second) -> pairItems(first, second, visitor));
    }

    /** Descends to the overlapping pairs of nodes that hold no more than some number of items each. */
    private void pairNodes(int a, int b, int size, PairFilter filter, PairVisitor visitor) {
        if (!overlap(nodeBoxes, 6 * a, nodeBoxes, 6 * b) || !filter.mayMeet(a, b)) {
            return;
        }
        int larger = size(a) >= size(b) ? a : b;
        int other = a + b - larger;
        int second = nodes[3 * larger + 2];
        if (size(larger) <= size) {
            visitor.visit(a, b);
        } else if (a == b) {
            pairNodes(a + 1, a + 1, size, filter, visitor);
            pairNodes(a + 1, second, size, filter, visitor);
            pairNodes(second, second, size, filter, visitor);
        } else {
            pairNodes(larger + 1, other, size, filter, visitor);
            pairNodes(second, other, size, filter, visitor);
        }
    }

    private void pairItems(int a, int b, PairVisitor visitor) {
        int end = nodes[3 * b + 1];
        for (int i = nodes[3 * a]; i < nodes[3 * a + 1]; i++) {
            if (!overlap(boxes, 6 * i, nodeBoxes, 6 * b)) {
                continue;
            }
            for (int j = a == b ? i + 1 : nodes[3 * b]; j < end; j++) {
                if (overlap(boxes, 6 * i, boxes, 6 * j)) {
                    visitor.visit(items[i], items[j]);
                }
            }
        }
    }

    private static boolean overlap(float[] a, int i, float[] b, int j) {
        return a[i] <= b[j + 3]
                && b[j] <= a[i + 3]
                && a[i + 1] <= b[j + 4]
                && b[j + 1] <= a[i + 4]
                && a[i + 2] <= b[j + 5]
                && b[j + 2] <= a[i + 5];
    }

    private int size(int node) {
        return nodes[3 * node + 1] - nodes[3 * node];
    }

    /** Returns the number of nodes. The root is node 0, and children come after their parents. */
    public int nodeCount() {
        return nodes.length / 3;
    }

    /** Returns the second child of a node that is no leaf. Its first is the next node. */
    public int secondChild(int node) {
        return nodes[3 * node + 2];
    }

    /** Returns the first slot of a node's items. */
    public int start(int node) {
        return nodes[3 * node];
    }

    /** Returns the slot after a node's items. */
    public int end(int node) {
        return nodes[3 * node + 1];
    }

    public int item(int slot) {
        return items[slot];
    }

    /** Returns one of the six floats of a node's box. */
    public float bound(int node, int index) {
        return nodeBoxes[6 * node + index];
    }

    public boolean isLeaf(int node) {
        return nodes[3 * node + 2] == 0;
    }
}
