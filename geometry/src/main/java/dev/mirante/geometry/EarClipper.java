package dev.mirante.geometry;

import java.util.Arrays;

/**
 * Cuts a counter-clockwise polygon of n corners into n - 2 triangles by clipping ears (Meisters, 1975). The polygon may
 * touch itself, as one does whose holes are joined to its outline. Only corners that are not convex can spoil an ear,
 * and a grid finds the near ones, so real outlines take about linear time.
 */
public final class EarClipper {
    private static final int NONE = -1;

    private final double[] xs;
    private final double[] ys;
    private final int size;
    private final int[] before;
    private final int[] after;
    private final Axis columns;
    private final Axis rows;
    private final int[] firstInCell;
    private final int[] nextInCell;
    private final double leastSlack;
    private double slack;
    private long stepsLeft = Long.MAX_VALUE;

    private record Axis(double min, double cellsPerUnit, int cells) {
        static Axis over(double[] values, int size) {
            double min = values[0];
            double max = values[0];
            for (int i = 1; i < size; i++) {
                min = Math.min(min, values[i]);
                max = Math.max(max, values[i]);
            }
            int cells = Math.max(1, (int) Math.sqrt(size / 4.0));
            return new Axis(min, cells / (max - min), cells);
        }

        int cell(double value) {
            return Math.max(0, Math.min(cells - 1, (int) ((value - min) * cellsPerUnit)));
        }
    }

    /**
     * Takes a polygon of three corners or more. Ears that are lower than the slack, or whose base passes that near to
     * another corner, wait until there are no others.
     */
    public EarClipper(double[] xs, double[] ys, int size, double slack) {
        this.xs = xs;
        this.ys = ys;
        this.size = size;
        this.slack = slack;
        leastSlack = 1e-6 * slack;
        before = new int[size];
        after = new int[size];
        columns = Axis.over(xs, size);
        rows = Axis.over(ys, size);
        firstInCell = new int[columns.cells() * rows.cells()];
        nextInCell = new int[size];
        Arrays.fill(firstInCell, NONE);
        for (int i = 0; i < size; i++) {
            before[i] = (i + size - 1) % size;
            after[i] = (i + 1) % size;
            int cell = rows.cell(ys[i]) * columns.cells() + columns.cell(xs[i]);
            if (slack > 0 || turnAt(i) <= 0) {
                nextInCell[i] = firstInCell[cell];
                firstInCell[cell] = i;
            }
        }
    }

    /** Returns twice the area of a triangle, which is positive if it runs counter-clockwise. */
    public static double turn(double[] xs, double[] ys, int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }

    /** Bounds the work. Once the steps are spent, what is left is cut up as it lies. */
    public void allowSteps(long steps) {
        stepsLeft = steps;
    }

    /** Returns the corners of the triangles. */
    public int[] clip() {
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

    /** Returns whether the steps that were allowed have sufficed. */
    public boolean finished() {
        return stepsLeft > 0;
    }

    /** A round with no ear lowers the slack. If a polygon crosses itself, its flattest corner may have to go. */
    private int findEar(int start) {
        int flattest = start;
        int tip = start;
        do {
            if (--stepsLeft <= 0 || isSpike(tip) || isEar(before[tip], tip, after[tip])) {
                return tip;
            }
            flattest = Math.abs(turnAt(tip)) < Math.abs(turnAt(flattest)) ? tip : flattest;
            tip = after[tip];
        } while (tip != start);
        if (slack == 0) {
            return flattest;
        }
        slack = slack > leastSlack ? slack / 1024 : 0;
        return findEar(start);
    }

    /** Returns where to look next: past a neighbour, which avoids a fan of slivers, unless a spike is left behind. */
    private int remove(int tip) {
        int a = before[tip];
        int c = after[tip];
        after[a] = c;
        before[c] = a;
        after[tip] = NONE;
        return isSpike(a) ? a : isSpike(c) ? c : after[c];
    }

    private boolean isSpike(int tip) {
        return coincide(before[tip], tip) || coincide(tip, after[tip]) || coincide(before[tip], after[tip]);
    }

    private boolean isEar(int a, int b, int c) {
        double margin = slack == 0 ? 0 : slack * Math.hypot(xs[c] - xs[a], ys[c] - ys[a]);
        if (turn(xs, ys, a, b, c) <= margin) {
            return false;
        }
        int left = columns.cell(Math.min(xs[a], Math.min(xs[b], xs[c])) - slack);
        int right = columns.cell(Math.max(xs[a], Math.max(xs[b], xs[c])) + slack);
        int top = rows.cell(Math.max(ys[a], Math.max(ys[b], ys[c])) + slack);
        for (int row = rows.cell(Math.min(ys[a], Math.min(ys[b], ys[c])) - slack); row <= top; row++) {
            stepsLeft -= right - left + 1;
            for (int column = left; column <= right; column++) {
                for (int p = firstInCell[row * columns.cells() + column]; p != NONE; p = nextInCell[p]) {
                    stepsLeft--;
                    if (after[p] != NONE && isInside(p, a, b, c, margin)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean isInside(int p, int a, int b, int c, double margin) {
        return turn(xs, ys, a, b, p) >= 0
                && turn(xs, ys, b, c, p) >= 0
                && turn(xs, ys, c, a, p) >= -margin
                && !(coincide(p, a) || coincide(p, b) || coincide(p, c));
    }

    private double turnAt(int corner) {
        return turn(xs, ys, before[corner], corner, after[corner]);
    }

    private boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }
}
