package dev.mirante.geometry;

import java.util.Arrays;

/** Sorts boxes into the branches of a {@link Bvh}, from the root down. */
final class BvhBuilder {
    /** Below this depth nodes are halved by count, which bounds the recursion whatever the input. */
    private static final int DEEPEST_SPATIAL_SPLIT = 48;

    private static final int RAY_LEAF_SIZE = 4;
    private static final int BINS = 16;

    /** A split is chosen from about this many of a node's items. */
    private static final int SAMPLE = 64;

    private static final int NODES_PER_CHECK = 1024;

    final float[] boxes;
    final int[] items;
    private final boolean byArea;
    private final double depthScale;
    private final Runnable check;
    private int[] nodes = new int[3 * 16];
    private int nodeCount;

    /** The least and the greatest of the doubled centres in the node being split. */
    private final float[] spread = new float[6];

    /** A box for each bin, and one more in which bins are gathered. */
    private final float[] binBoxes = new float[6 * (BINS + 1)];

    private final int[] binCounts = new int[BINS];
    private final double[] costsAbove = new double[BINS];

    private BvhBuilder(float[] boxes, boolean byArea, double depthScale, Runnable check) {
        this.boxes = boxes;
        this.byArea = byArea;
        this.depthScale = depthScale;
        this.check = check;
        items = new int[boxes.length / 6];
        Arrays.setAll(items, item -> item);
        build(0, items.length, 0);
    }

    /** Splits each node at the middle of the axis along which its centres spread most. */
    static BvhBuilder atMiddles(float[] boxes, double depthScale, Runnable check) {
        return new BvhBuilder(boxes, false, depthScale, check);
    }

    /** Splits each node by the surface area heuristic, over bins (Wald, 2007). */
    static BvhBuilder byArea(float[] boxes, Runnable check) {
        return new BvhBuilder(boxes, true, 1, check);
    }

    int[] nodes() {
        return Arrays.copyOf(nodes, 3 * nodeCount);
    }

    private int build(int start, int end, int depth) {
        if (3 * nodeCount == nodes.length) {
            nodes = Arrays.copyOf(nodes, 6 * nodeCount);
        }
        int node = nodeCount++;
        if (nodeCount % NODES_PER_CHECK == 0 || end - start > SAMPLE * NODES_PER_CHECK) {
            check.run();
        }
        nodes[3 * node] = start;
        nodes[3 * node + 1] = end;
        if (end - start <= (byArea ? RAY_LEAF_SIZE : Bvh.LEAF_SIZE)) {
            return node;
        }
        int middle = start;
        if (depth < DEEPEST_SPATIAL_SPLIT) {
            middle = byArea ? splitByArea(start, end) : splitAtMiddle(start, end);
        }
        if (middle == start || middle == end) {
            middle = (start + end) >>> 1;
        }
        build(start, middle, depth + 1);
        int second = build(middle, end, depth + 1);
        nodes[3 * node + 2] = second;
        return node;
    }

    private int splitAtMiddle(int start, int end) {
        measureSpread(start, end, 1 + (end - start) / SAMPLE);
        int best = 0;
        double widest = -1;
        for (int axis = 0; axis < 3; axis++) {
            double width = (spread[3 + axis] - spread[axis]) * (axis == 2 ? depthScale : 1);
            if (width > widest) {
                widest = width;
                best = axis;
            }
        }
        return partition(start, end, best, (spread[best] + spread[3 + best]) / 2);
    }

    private int splitByArea(int start, int end) {
        int step = 1 + (end - start) / (BINS * SAMPLE);
        int bins = Math.min(BINS, end - start);
        measureSpread(start, end, step);
        int best = 0;
        float pivot = Float.NEGATIVE_INFINITY;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            float binWidth = (spread[3 + axis] - spread[axis]) / bins;
            for (int bin = 0; bin < bins; bin++) {
                Bvh.clear(binBoxes, bin);
                binCounts[bin] = 0;
            }
            for (int slot = start; slot < end; slot += step) {
                int bin = Math.min(bins - 1, (int) ((twiceCenter(slot, axis) - spread[axis]) / binWidth));
                Bvh.include(binBoxes, bin, boxes, slot);
                binCounts[bin]++;
            }
            Bvh.clear(binBoxes, BINS);
            for (int bin = bins - 1, count = 0; bin > 0; bin--) {
                count += binCounts[bin];
                costsAbove[bin] = count * gather(bin);
            }
            Bvh.clear(binBoxes, BINS);
            for (int bin = 1, count = 0; bin < bins; bin++) {
                count += binCounts[bin - 1];
                // A side with no items has an infinite area and so a cost of NaN, which is never the cheapest.
                double cost = count * gather(bin - 1) + costsAbove[bin];
                if (cost < cheapest) {
                    cheapest = cost;
                    best = axis;
                    pivot = spread[axis] + bin * binWidth;
                }
            }
        }
        return partition(start, end, best, pivot);
    }

    /** Adds a bin to those gathered, and returns half the area of their box. */
    private double gather(int bin) {
        Bvh.include(binBoxes, BINS, binBoxes, bin);
        return Bvh.halfArea(binBoxes, BINS);
    }

    private void measureSpread(int start, int end, int step) {
        Bvh.clear(spread, 0);
        for (int slot = start; slot < end; slot += step) {
            for (int axis = 0; axis < 3; axis++) {
                spread[axis] = Math.min(spread[axis], twiceCenter(slot, axis));
                spread[3 + axis] = Math.max(spread[3 + axis], twiceCenter(slot, axis));
            }
        }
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
}
