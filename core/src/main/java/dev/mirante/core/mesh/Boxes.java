package dev.mirante.core.mesh;

/** Boxes in arrays of floats, six each: the least x, y and z and then the greatest. An empty one has them reversed. */
public final class Boxes {
    public static final int SIZE = 6;

    /** Covers the rounding of a blended transform, relative to the terms that are added up. */
    private static final float SLACK = 1e-5f;

    private Boxes() {}

    public static float[] empty(int count) {
        float[] boxes = new float[SIZE * count];
        clear(boxes);
        return boxes;
    }

    public static void clear(float[] boxes) {
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % SIZE < 3 ? Float.MAX_VALUE : -Float.MAX_VALUE;
        }
    }

    /** Returns the box around the positions that some indices name. */
    public static float[] around(float[] positions, int[] indices) {
        float[] box = empty(1);
        for (int index : indices) {
            include(box, 0, positions, index);
        }
        return box;
    }

    /** Grows one of some boxes to hold one of some positions. */
    public static void include(float[] boxes, int box, float[] positions, int vertex) {
        for (int axis = 0; axis < 3; axis++) {
            float value = positions[3 * vertex + axis];
            int at = SIZE * box + axis;
            if (value < boxes[at]) {
                boxes[at] = value;
            }
            if (value > boxes[at + 3]) {
                boxes[at + 3] = value;
            }
        }
    }

    /**
     * Grows a box to hold the image of another, after the sides of that one have been moved by some margins. The
     * transform has the same place among its like as the other box has.
     */
    public static void includeImage(float[] box, float[] others, float[] margins, float[] matrices, int index) {
        int from = SIZE * index;
        if (others[from] > others[from + 3]) {
            return;
        }
        for (int row = 0; row < 3; row++) {
            int at = Influences.MATRIX * index + 4 * row;
            float center = matrices[at + 3];
            float reach = SLACK * Math.abs(center);
            for (int axis = 0; axis < 3; axis++) {
                float least = matrices[at + axis] * (others[from + axis] + margins[axis]);
                float most = matrices[at + axis] * (others[from + axis + 3] + margins[axis + 3]);
                center += 0.5f * (least + most);
                reach += 0.5f * Math.abs(most - least) + SLACK * (Math.abs(least) + Math.abs(most));
            }
            box[row] = Math.min(box[row], center - reach);
            box[row + 3] = Math.max(box[row + 3], center + reach);
        }
    }
}
