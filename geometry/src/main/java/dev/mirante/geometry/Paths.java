package dev.mirante.geometry;

import java.util.BitSet;

/** Tidies paths, which are given as x, y, x, y and so on. */
public final class Paths {
    /** Longer runs are straightened in pieces, since a zigzag takes time as the square of its length. */
    private static final int LONGEST_RUN = 4096;

    private Paths() {}

    /** Returns a loop so that it starts at a corner: the point that lies farthest in an unlikely direction. */
    public static double[] fromCorner(double[] loop) {
        int size = loop.length - 2;
        int start = 0;
        for (int i = 2; i < size; i += 2) {
            if (loop[i] + 0.618 * loop[i + 1] < loop[start] + 0.618 * loop[start + 1]) {
                start = i;
            }
        }
        double[] turned = new double[loop.length];
        for (int i = 0; i < turned.length; i++) {
            turned[i] = loop[(start + i) % size];
        }
        return turned;
    }

    /** Leaves out the points that a path needs not to stay within a tolerance (Douglas and Peucker, 1973). */
    public static double[] straighten(double[] path, double tolerance) {
        int last = path.length / 2 - 1;
        BitSet kept = new BitSet();
        for (int point = 0; point < last; point += LONGEST_RUN) {
            kept.set(point);
        }
        kept.set(last);
        for (int from = 0; from < last; ) {
            int to = kept.nextSetBit(from + 1);
            int farthest = farthest(path, from, to, tolerance);
            if (farthest < 0) {
                from = to;
            } else {
                kept.set(farthest);
            }
        }
        double[] straight = new double[2 * kept.cardinality()];
        for (int point = 0, at = 0; point >= 0; point = kept.nextSetBit(point + 1), at += 2) {
            System.arraycopy(path, 2 * point, straight, at, 2);
        }
        return straight;
    }

    /**
     * Returns the point between two others that strays most from their chord, or -1 if none strays. Of points that stray
     * alike, as those of a side parallel to the chord do, it takes the first, which is a corner.
     */
    private static int farthest(double[] path, int from, int to, double tolerance) {
        double dx = path[2 * to] - path[2 * from];
        double dy = path[2 * to + 1] - path[2 * from + 1];
        double length2 = dx * dx + dy * dy;
        int farthest = -1;
        double most = 0;
        for (int point = from + 1; point < to; point++) {
            double x = path[2 * point] - path[2 * from];
            double y = path[2 * point + 1] - path[2 * from + 1];
            double share = length2 > 0 ? Math.max(0, Math.min(1, (x * dx + y * dy) / length2)) : 0;
            double distance = Math.sqrt((x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy));
            if (distance > most + tolerance) {
                most = distance;
                farthest = point;
            }
        }
        return farthest;
    }
}
