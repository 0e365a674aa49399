package dev.mirante.formats.mesh;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Cuts a small counter-clockwise polygon into triangles by clipping ears (Meisters, 1975). Smooth shading depends on the
 * diagonals, so the order in which ears are taken must stay as it is for a file to keep its look.
 */
final class Ears {
    /** The most corners that are worth a time that grows as their square. */
    static final int MOST_CORNERS = 256;

    private static final int NONE = -1;

    private final double[] xs;
    private final double[] ys;
    private final int[] before;
    private final int[] after;
    private final int[] notConvex;

    Ears(double[] xs, double[] ys, int size) {
        this.xs = xs;
        this.ys = ys;
        before = IntStream.range(0, size).map(i -> (i + size - 1) % size).toArray();
        after = IntStream.range(0, size).map(i -> (i + 1) % size).toArray();
        notConvex = IntStream.range(0, size)
                .filter(i -> turn(xs, ys, before[i], i, after[i]) <= 0)
                .toArray();
    }

    /** Returns twice the area of a triangle, which is positive if it runs counter-clockwise. */
    static double turn(double[] xs, double[] ys, int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }

    /** Returns the corners of the triangles, or nothing if the ears run out, as where a polygon crosses itself. */
    Optional<int[]> findTriangles() {
        int[] triangles = new int[3 * (after.length - 2)];
        int tip = 0;
        for (int at = 0; at < triangles.length; at += 3) {
            int start = tip;
            while (!isSpike(tip) && !isEar(before[tip], tip, after[tip])) {
                tip = after[tip];
                if (tip == start) {
                    return Optional.empty();
                }
            }
            triangles[at] = before[tip];
            triangles[at + 1] = tip;
            triangles[at + 2] = after[tip];
            tip = remove(tip);
        }
        return Optional.of(triangles);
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
        if (turn(xs, ys, a, b, c) <= 0) {
            return false;
        }
        for (int p : notConvex) {
            if (after[p] != NONE
                    && turn(xs, ys, a, b, p) >= 0
                    && turn(xs, ys, b, c, p) >= 0
                    && turn(xs, ys, c, a, p) >= 0
                    && !(coincide(p, a) || coincide(p, b) || coincide(p, c))) {
                return false;
            }
        }
        return true;
    }

    private boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }
}
