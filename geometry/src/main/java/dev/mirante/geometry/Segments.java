package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The outlines of figures in a plane, as segments in any order, from which a {@link Region} is made. The figures may
 * cross, touch and lie on each other. Points within a tolerance are one, and a point that near a segment lies on it.
 */
public final class Segments {
    /** Each round of splitting moves segments a little, and may make new crossings. Two rounds are usual. */
    private static final int MOST_ROUNDS = 32;

    /** A point at which a segment is to be split, and how far along it that is. */
    private record Split(int segment, double along, int point) {}

    private final Junctions points;
    private final double tolerance;
    private final Runnable check;
    private PointSet pairs = new PointSet(16);
    private int[] weights = new int[16];
    private boolean separated;
    private int mostPoints;

    /** The segments of a round: the lower and the higher number of their points, and how often they run that way. */
    private int[] table = {};

    /** Takes a positive tolerance, and a check that is run now and then and may end the work by throwing. */
    public Segments(double tolerance, Runnable check) {
        this.tolerance = tolerance;
        this.check = check;
        points = new Junctions(16, tolerance);
    }

    /** Returns the number of a point. They count up from 0, and crossings get the numbers after the last. */
    public int point(double x, double y) {
        return points.add(x, y);
    }

    /** Adds a segment some number of times. It has its figure on its left, if x runs right and y up. */
    public void add(int from, int to, int weight) {
        if (from != to) {
            int segment = pairs.add(Math.min(from, to), Math.max(from, to), 0);
            if (segment == weights.length) {
                weights = Arrays.copyOf(weights, 2 * segment);
            }
            weights[segment] += from < to ? weight : -weight;
        }
    }

    /**
     * Splits the segments until they meet only at their ends, after which none may be added. If they may not cross, this
     * stops at the first crossing and returns false.
     */
    public boolean separate(boolean mayCross) {
        if (!separated) {
            separated = true;
            mostPoints = mayCross ? Integer.MAX_VALUE : points.size();
            gather();
            for (int round = 0; round < MOST_ROUNDS && split(); round++) {
                gather();
            }
        }
        return points.size() <= mostPoints;
    }

    /** Returns the places that are inside, given how often the segments wind about them.  */
    public Region region(IntPredicate inside) {
        separate(true);
        Sweep sweep = new Sweep(points, table, check);
        int[] above = new int[table.length / 3];
        IntStream.Builder border = IntStream.builder();
        sweep.run((point, below, ending, starting) -> {
            int winding = below < 0 ? 0 : above[below];
            for (int segment : starting) {
                boolean wasInside = inside.test(winding);
                winding += sweep.weight(segment);
                above[segment] = winding;
                if (wasInside != inside.test(winding)) {
                    border.add(wasInside ? sweep.last(segment) : point)
                            .add(wasInside ? point : sweep.last(segment))
                            .add(1);
                }
            }
        });
        return new Region(points, border.build().toArray(), check);
    }

    /** Segments that cancel each other go. */
    private void gather() {
        double[] ends = pairs.toArray();
        table = new int[ends.length];
        int size = 0;
        for (int segment = 0; segment < pairs.size(); segment++) {
            if (weights[segment] != 0) {
                table[size++] = (int) ends[3 * segment];
                table[size++] = (int) ends[3 * segment + 1];
                table[size++] = weights[segment];
            }
        }
        table = Arrays.copyOf(table, size);
        pairs = new PointSet(16);
        weights = new int[16];
    }

    private Vec2 end(int segment, int which) {
        return at(table[3 * segment + which]);
    }

    private Vec2 at(int point) {
        return new Vec2(points.x(point), points.y(point));
    }

    /** Splits the segments where they cross or touch, and returns whether any did. */
    private boolean split() {
        List<Split> splits = new ArrayList<>();
        Hulls index = Hulls.ofSegments(table.length / 3, this::end, tolerance, check);
        Bvh.PairFilter near = (first, second) -> {
            check.run();
            return points.size() <= mostPoints && !index.areApart(first, second, false);
        };
        for (Bvh.Branches task : index.tree().tasks(near)) {
            index.tree().pairs(task, near, (first, second) -> meet(first, second, splits));
        }
        if (splits.isEmpty() || points.size() > mostPoints) {
            return false;
        }
        splits.sort(Comparator.comparingInt(Split::segment).thenComparingDouble(Split::along));
        int next = 0;
        for (int segment = 0; 3 * segment < table.length; segment++) {
            check.run();
            int from = table[3 * segment];
            for (; next < splits.size() && splits.get(next).segment() == segment; next++) {
                add(from, splits.get(next).point(), table[3 * segment + 2]);
                from = splits.get(next).point();
            }
            add(from, table[3 * segment + 1], table[3 * segment + 2]);
        }
        return true;
    }

    private void meet(int first, int second, List<Split> splits) {
        int before = splits.size();
        for (int which = 0; which < 2; which++) {
            touch(first, table[3 * second + which], splits);
            touch(second, table[3 * first + which], splits);
        }
        Vec2 a = end(first, 0);
        Vec2 c = end(second, 0);
        Vec2 u = end(first, 1).minus(a);
        Vec2 v = end(second, 1).minus(c);
        double h0 = v.cross(a.minus(c));
        double h1 = v.cross(end(first, 1).minus(c));
        if (splits.size() == before
                && h0 * h1 < 0
                && u.cross(c.minus(a)) * u.cross(end(second, 1).minus(a)) < 0) {
            Vec2 crossing = a.plus(u.times(h0 / (h0 - h1)));
            int point = point(crossing.x(), crossing.y());
            splits.add(new Split(first, at(point).minus(a).dot(u), point));
            splits.add(new Split(second, at(point).minus(c).dot(v), point));
        }
    }

    /** Both parts must come out shorter than the whole, or three near points could split each other for ever. */
    private void touch(int segment, int point, List<Split> splits) {
        Vec2 way = end(segment, 1).minus(end(segment, 0));
        Vec2 offset = at(point).minus(end(segment, 0));
        Vec2 rest = end(segment, 1).minus(at(point));
        double across = way.cross(offset);
        double length2 = way.dot(way);
        if (across * across <= tolerance * tolerance * length2
                && offset.dot(offset) < length2
                && rest.dot(rest) < length2) {
            splits.add(new Split(segment, offset.dot(way), point));
        }
    }
}
