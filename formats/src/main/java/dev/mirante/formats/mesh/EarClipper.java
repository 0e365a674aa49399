package dev.mirante.formats.mesh;

import java.util.Arrays;

/**
 * Cuts a counter-clockwise polygon of n corners into n - 2 triangles by clipping ears (Meisters, 1975). The polygon may
 * touch itself, as one does whose holes are joined to its outline. Only corners that are not convex can spoil an ear,
 * and a grid finds the near ones, so real outlines take about linear time.
 */
final class EarClipper {
    /** Steps that each corner may cost. Only a polygon made to waste time needs more, and is then finished as it lies. */
    private static final long STEPS_PER_CORNER = 4000;

    private final double[] xs;
    private final double[] ys;
    private final int size;
    private final int[] before;
    private final int[] after;
    private final Axis columns;
    private final Axis rows;
    private final int[] firstInCell;
    private final int[] nextInCell;
    private long stepsLeft;

    private record Axis(double min, double cellsPerUnit, int cells) {
        static Axis over(double[] values, int size) {
            double min = values[0];
            double max = values[0];
            for (int i = 1; i < size; i++) {
                min = Math.min(min, values[i]);
                max = Math.max(max, values[i]);
            }
            int cells = (int) Math.sqrt(size / 4.0);
            return new Axis(min, cells / (max - min), cells);
        }

        int cell(double value) {
            return Math.min(cells - 1, (int) ((value - min) * cellsPerUnit));
        }
    }

    /** Takes a polygon of four corners or more. */
    EarClipper(double[] xs, double[] ys, int size) {
        this.xs = xs;
        this.ys = ys;
        this.size = size;
        stepsLeft = STEPS_PER_CORNER * size;
        before = new int[size];
        after = new int[size];
        columns = Axis.over(xs, size);
        rows = Axis.over(ys, size);
        firstInCell = new int[columns.cells() * rows.cells()];
        nextInCell = new int[size];
        Arrays.fill(firstInCell, Ints.NONE);
        for (int i = 0; i < size; i++) {
            before[i] = (i + size - 1) % size;
            after[i] = (i + 1) % size;
            int cell = rows.cell(ys[i]) * columns.cells() + columns.cell(xs[i]);
            if (turnAt(i) <= 0) {
                nextInCell[i] = firstInCell[cell];
                firstInCell[cell] = i;
            }
        }
    }

    /** Returns twice the area of a triangle, which is positive if it runs counter-clockwise. */
    static double turn(double[] xs, double[] ys, int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }

    /** Returns the corners of the triangles. */
    int[] clip() {
        int[] triangles = new int[3 * (size - 2)];
        int tip = 0;
        for (int at = 0; at < triangles.length; at += 3) {
            tip = findEar(tip);
            triangles[at] = before[tip];
            triangles[at + 1] = tip;
            triangles[at + 2] = after[tip];
            tip = remove(tip);
        }
        return triangles;
    }

    boolean finished() {
        return stepsLeft > 0;
    }

    /** A polygon that crosses itself may have no ear. Then the corner that matters least goes. */
    private int findEar(int start) {
        int flattest = start;
        int tip = start;
        do {
            if (--stepsLeft <= 0 || isSpike(tip) || (turnAt(tip) > 0 && isEmpty(before[tip], tip, after[tip]))) {
                return tip;
            }
            flattest = Math.abs(turnAt(tip)) < Math.abs(turnAt(flattest)) ? tip : flattest;
            tip = after[tip];
        } while (tip != start);
        return flattest;
    }

    /** Returns where to look next: past a neighbour, which avoids a fan of slivers, unless a spike is left behind. */
    private int remove(int tip) {
        int a = before[tip];
        int c = after[tip];
        after[a] = c;
        before[c] = a;
        after[tip] = Ints.NONE;
        return isSpike(a) ? a : isSpike(c) ? c : after[c];
    }

    private boolean isSpike(int tip) {
        return coincide(before[tip], tip) || coincide(tip, after[tip]) || coincide(before[tip], after[tip]);
    }

    private boolean isEmpty(int a, int b, int c) {
        int left = columns.cell(Math.min(xs[a], Math.min(xs[b], xs[c])));
        int right = columns.cell(Math.max(xs[a], Math.max(xs[b], xs[c])));
        int top = rows.cell(Math.max(ys[a], Math.max(ys[b], ys[c])));
        for (int row = rows.cell(Math.min(ys[a], Math.min(ys[b], ys[c]))); row <= top; row++) {
            stepsLeft -= right - left + 1;
            for (int column = left; column <= right; column++) {
                for (int p = firstInCell[row * columns.cells() + column]; p != Ints.NONE; p = nextInCell[p]) {
                    stepsLeft--;
                    if (after[p] != Ints.NONE && isInside(p, a, b, c)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean isInside(int p, int a, int b, int c) {
        return turn(xs, ys, a, b, p) >= 0
                && turn(xs, ys, b, c, p) >= 0
                && turn(xs, ys, c, a, p) >= 0
                && !(coincide(p, a) || coincide(p, b) || coincide(p, c));
    }

    private double turnAt(int corner) {
        return turn(xs, ys, before[corner], corner, after[corner]);
    }

    private boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }
}
