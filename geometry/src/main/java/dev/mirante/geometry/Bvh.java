package dev.mirante.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A hierarchy of boxes in picture space, each node split at the middle of its longest side. A box is six floats: its
 * least x, y and z, and then its greatest. Threads may share a tree.
 */
public final class Bvh {
    /** Receives two items, or two nodes, whose boxes overlap. */
    @FunctionalInterface
    public interface PairVisitor {
        void visit(int first, int second);
    }

    /** Two nodes, or one twice, whose items are still to be paired. */
    public record Branches(int first, int second) {}

    private static final int LEAF_SIZE = 6;

    /** Below this depth nodes are halved by count, which bounds the recursion whatever the input. */
    private static final int DEEPEST_SPATIAL_SPLIT = 48;

    private static final int ITEMS_PER_TASK = 2048;

    /** The items' boxes, moved into the order of the leaves. */
    private final float[] boxes;

    private final int[] items;
    private final double depthScale;
    private float[] nodeBoxes = new float[6 * 16];
    /** For each node, the start and end of its items, and its second child or 0. Its first child follows it. */
    private int[] nodes = new int[3 * 16];

    private int nodeCount;

    /** Takes over an array of boxes. Their z times a scale is comparable to their x and y. */
    public Bvh(float[] boxes, double depthScale) {
        this.boxes = boxes;
        this.depthScale = depthScale;
        items = new int[boxes.length / 6];
        Arrays.setAll(items, item -> item);
        build(0, items.length, 0);
    }

    private int build(int start, int end, int depth) {
        if (3 * nodeCount == nodes.length) {
            nodes = Arrays.copyOf(nodes, 6 * nodeCount);
            nodeBoxes = Arrays.copyOf(nodeBoxes, 12 * nodeCount);
        }
        int node = nodeCount++;
        nodes[3 * node] = start;
        nodes[3 * node + 1] = end;
        Arrays.fill(nodeBoxes, 6 * node, 6 * node + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(nodeBoxes, 6 * node + 3, 6 * node + 6, Float.NEGATIVE_INFINITY);
        if (end - start <= LEAF_SIZE) {
            for (int slot = start; slot < end; slot++) {
                include(node, boxes, slot);
            }
            return node;
        }
        int middle = depth < DEEPEST_SPATIAL_SPLIT ? partition(start, end) : start;
        if (middle == start || middle == end) {
            middle = (start + end) >>> 1;
        }
        int first = build(start, middle, depth + 1);
        int second = build(middle, end, depth + 1);
        nodes[3 * node + 2] = second;
        include(node, nodeBoxes, first);
        include(node, nodeBoxes, second);
        return node;
    }

    private void include(int node, float[] from, int box) {
        for (int axis = 0; axis < 3; axis++) {
            nodeBoxes[6 * node + axis] = Math.min(nodeBoxes[6 * node + axis], from[6 * box + axis]);
            nodeBoxes[6 * node + 3 + axis] = Math.max(nodeBoxes[6 * node + 3 + axis], from[6 * box + 3 + axis]);
        }
    }

    /** Finds the axis along which the centres spread most, from a sample of them, and sorts about its middle. */
    private int partition(int start, int end) {
        int step = 1 + (end - start) / 64;
        int best = 0;
        double widest = -1;
        float pivot = 0;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int slot = start; slot < end; slot += step) {
                low = Math.min(low, twiceCenter(slot, axis));
                high = Math.max(high, twiceCenter(slot, axis));
            }
            double width = (high - low) * (axis == 2 ? depthScale : 1);
            if (width > widest) {
                widest = width;
                best = axis;
                pivot = (low + high) / 2;
            }
        }
        return partition(start, end, best, pivot);
    }

    private int partition(int start, int end, int axis, float pivot) {
        int left = start;
        int right = end - 1;
        while (left <= right) {
            if (twiceCenter(left, axis) < pivot) {
                left++;
            } else if (twiceCenter(right, axis) < pivot) {
                swap(left++, right--);
            } else {
                right--;
            }
        }
        return left;
    }

    private float twiceCenter(int slot, int axis) {
        return boxes[6 * slot + axis] + boxes[6 * slot + 3 + axis];
    }

    private void swap(int a, int b) {
        int item = items[a];
        items[a] = items[b];
        items[b] = item;
        for (int i = 0; i < 6; i++) {
            float value = boxes[6 * a + i];
            boxes[6 * a + i] = boxes[6 * b + i];
            boxes[6 * b + i] = value;
        }
    }

    /** Visits the items whose boxes a line meets on the page and which begin before a depth, while told to go on. */
    public void along(Ruler line, double depth, IntPredicate visitor) {
        new Probe(line, depth, visitor).descend(0);
    }

    private final class Probe {
        private final Ruler line;
        private final double depth;
        private final IntPredicate visitor;
        private final double left;
        private final double right;
        private final double top;
        private final double bottom;

        Probe(Ruler line, double depth, IntPredicate visitor) {
            this.line = line;
            this.depth = depth;
            this.visitor = visitor;
            left = line.x() + Math.min(0, line.dx() * line.length());
            right = line.x() + Math.max(0, line.dx() * line.length());
            top = line.y() + Math.min(0, line.dy() * line.length());
            bottom = line.y() + Math.max(0, line.dy() * line.length());
        }

        boolean descend(int node) {
            if (!meets(nodeBoxes, 6 * node)) {
                return true;
            }
            if (!isLeaf(node)) {
                return descend(node + 1) && descend(nodes[3 * node + 2]);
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
    public List<Branches> tasks() {
        List<Branches> tasks = new ArrayList<>();
        pairNodes(0, 0, ITEMS_PER_TASK, (first, second) -> tasks.add(new Branches(first, second)));
        return tasks;
    }

    /** Visits once each pair of different items in a task whose boxes overlap. */
    public void pairs(Branches task, PairVisitor visitor) {
        pairNodes(task.first(), task.second(), LEAF_SIZE, (first, second) -> pairItems(first, second, visitor));
    }

    /** Descends to the overlapping pairs of nodes that hold no more than some number of items each. */
    private void pairNodes(int a, int b, int size, PairVisitor visitor) {
        if (!overlap(nodeBoxes, 6 * a, nodeBoxes, 6 * b)) {
            return;
        }
        int larger = size(a) >= size(b) ? a : b;
        int other = a + b - larger;
        int second = nodes[3 * larger + 2];
        if (size(larger) <= size) {
            visitor.visit(a, b);
        } else if (a == b) {
            pairNodes(a + 1, a + 1, size, visitor);
            pairNodes(a + 1, second, size, visitor);
            pairNodes(second, second, size, visitor);
        } else {
            pairNodes(larger + 1, other, size, visitor);
            pairNodes(second, other, size, visitor);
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

    private boolean isLeaf(int node) {
        return nodes[3 * node + 2] == 0;
    }
}
