package dev.mirante.backend.svg;

import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Junctions;
import dev.mirante.geometry.Paths;
import dev.mirante.geometry.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Joins stretches end to end into paths, going on at each junction by the straightest way. Stretch i has the ends 2i
 * and 2i + 1, so {@code end ^ 1} is the other end.
 */
final class Chains {
    /** At a hub with more spokes than this, only so many are compared at a time. */
    private static final int MOST_COMPARED = 8;

    private final Junctions junctions;
    private final int[] junctionOf;
    /** The end of another stretch at which each end goes on, or -1. */
    private final int[] partner;

    private int endCount;

    private Chains(List<Stretch> lines, double tolerance) {
        junctions = new Junctions(lines.size(), tolerance);
        junctionOf = new int[2 * lines.size()];
        PointSet joined = new PointSet(lines.size());
        for (Stretch line : lines) {
            Cancellation.check();
            int from = junctions.add(line.from().x(), line.from().y());
            int to = junctions.add(line.to().x(), line.to().y());
            if (from != to && joined.add(Math.min(from, to), Math.max(from, to), 0) == endCount / 2) {
                junctionOf[endCount++] = from;
                junctionOf[endCount++] = to;
            }
        }
        partner = new int[endCount];
        Arrays.fill(partner, -1);
    }

    /** Returns paths as x, y, x, y and so on, with no point in the middle of a straight run. */
    static List<double[]> join(List<Stretch> lines, PictureSpace space) {
        Chains chains = new Chains(lines, space.resolution());
        chains.pairEnds();
        List<double[]> paths = chains.trace();
        paths.replaceAll(path -> {
            Cancellation.check();
            return Paths.straighten(path, 2 * space.epsilon());
        });
        return paths;
    }

    /** Returns a path of no length for each place that has a dot. */
    static List<double[]> dots(List<Stretch> dots, PictureSpace space) {
        Junctions places = new Junctions(dots.size(), space.resolution());
        dots.forEach(dot -> places.add(dot.from().x(), dot.from().y()));
        List<double[]> paths = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            paths.add(new double[] {places.x(i), places.y(i), places.x(i), places.y(i)});
        }
        return paths;
    }

    private void pairEnds() {
        long[] byJunction = new long[endCount];
        Arrays.setAll(byJunction, end -> ((long) junctionOf[end] << 32) | end);
        Arrays.sort(byJunction);
        int[] waiting = new int[MOST_COMPARED];
        int count = 0;
        for (int i = 0; i < endCount; i++) {
            waiting[count++] = (int) byJunction[i];
            boolean last = i + 1 == endCount || (byJunction[i + 1] >> 32) != (byJunction[i] >> 32);
            while (count == MOST_COMPARED || (last && count >= 2)) {
                pairStraightest(waiting, count);
                count -= 2;
            }
            count = last ? 0 : count;
        }
    }

    /** Pairs the two of some ends that point most nearly opposite ways, and moves the rest to the front. */
    private void pairStraightest(int[] ends, int count) {
        int first = 0;
        int second = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; count > 2 && i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                double cosine = cosine(ends[i], ends[j]);
                if (cosine < least) {
                    least = cosine;
                    first = i;
                    second = j;
                }
            }
        }
        partner[ends[first]] = ends[second];
        partner[ends[second]] = ends[first];
        ends[second] = ends[count - 1];
        ends[first] = ends[count - 2];
    }

    private double cosine(int a, int b) {
        double ax = x(a ^ 1) - x(a);
        double ay = y(a ^ 1) - y(a);
        double bx = x(b ^ 1) - x(b);
        double by = y(b ^ 1) - y(b);
        return (ax * bx + ay * by) / Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    }

    /** Follows the paths that have a loose end, and then the loops. */
    private List<double[]> trace() {
        List<double[]> paths = new ArrayList<>();
        BitSet done = new BitSet();
        for (int end = 0; end < endCount; end++) {
            if (partner[end] < 0 && !done.get(end / 2)) {
                paths.add(follow(end, done));
            }
        }
        for (int line = done.nextClearBit(0); 2 * line < endCount; line = done.nextClearBit(line)) {
            paths.add(Paths.fromCorner(follow(2 * line, done)));
        }
        return paths;
    }

    private double[] follow(int start, BitSet done) {
        double[] path = new double[8];
        path[0] = x(start);
        path[1] = y(start);
        int size = 2;
        for (int end = start; end >= 0 && !done.get(end / 2); end = partner[end ^ 1]) {
            done.set(end / 2);
            if (size == path.length) {
                path = Arrays.copyOf(path, 2 * size);
            }
            path[size++] = x(end ^ 1);
            path[size++] = y(end ^ 1);
        }
        return Arrays.copyOf(path, size);
    }

    private double x(int end) {
        return junctions.x(junctionOf[end]);
    }

    private double y(int end) {
        return junctions.y(junctionOf[end]);
    }
}
