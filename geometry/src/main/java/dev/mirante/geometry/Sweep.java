package dev.mirante.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Moves a line across segments that meet only at their ends, and keeps those that it crosses in order from below. */
final class Sweep {
    /** Receives each point in turn. */
    @FunctionalInterface
    interface Visitor {
        /** Takes the segment below a point or -1, and those that end and that start in it, each from below. */
        void visit(int point, int below, List<Integer> ending, List<Integer> starting);
    }

    /** The line leans, so that rounding does not decide the order of the points along an upright side. */
    private static final double LEAN = 0.3137085;

    private final Junctions points;
    private final int[] table;
    private final Runnable check;

    /** Takes for each segment its two points and a weight. */
    Sweep(Junctions points, int[] table, Runnable check) {
        this.points = points;
        this.table = table.clone();
        this.check = check;
        for (int at = 0; at < table.length; at += 3) {
            if (order(table[at], table[at + 1]) > 0) {
                this.table[at] = table[at + 1];
                this.table[at + 1] = table[at];
                this.table[at + 2] = -table[at + 2];
            }
        }
    }

    private int first(int segment) {
        return table[3 * segment];
    }

    /** Returns the end of a segment that the line reaches last. */
    int last(int segment) {
        return table[3 * segment + 1];
    }

    /** Returns by how much the winding above a segment is more than that below. */
    int weight(int segment) {
        return table[3 * segment + 2];
    }

    private int order(int a, int b) {
        int order = Double.compare(points.x(a) + LEAN * points.y(a), points.x(b) + LEAN * points.y(b));
        return order != 0 ? order : Double.compare(points.y(a), points.y(b));
    }

    /** Returns twice the area of a triangle, which is positive if it runs from x towards y. */
    double turn(int a, int b, int c) {
        return (points.x(b) - points.x(a)) * (points.y(c) - points.y(a))
                - (points.y(b) - points.y(a)) * (points.x(c) - points.x(a));
    }

    private int fromBelow(int a, int b) {
        if (order(first(a), first(b)) > 0) {
            return -fromBelow(b, a);
        }
        double side = turn(first(a), last(a), first(b));
        side = side != 0 ? side : turn(first(a), last(a), last(b));
        return side > 0 ? -1 : side < 0 ? 1 : Integer.compare(a, b);
    }

    void run(Visitor visitor) {
        int count = table.length / 3;
        List<Integer> ends =
                new ArrayList<>(IntStream.range(0, 2 * count).boxed().toList());
        int[] compared = {0};
        ends.sort((a, b) -> {
            if ((++compared[0] & 0xFFF) == 0) {
                check.run();
            }
            return order(pointAt(a), pointAt(b));
        });
        TreeSet<Integer> crossed = new TreeSet<>(this::fromBelow);
        for (int next = 0; next < ends.size(); ) {
            check.run();
            int point = pointAt(ends.get(next));
            List<Integer> ending = new ArrayList<>(2);
            List<Integer> starting = new ArrayList<>(2);
            for (; next < ends.size() && pointAt(ends.get(next)) == point; next++) {
                (ends.get(next) % 2 == 0 ? starting : ending).add(ends.get(next) / 2);
            }
            ending.sort(this::fromBelow);
            starting.sort(this::fromBelow);
            Integer below = ending.isEmpty() ? crossed.lower(starting.get(0)) : crossed.lower(ending.get(0));
            ending.forEach(crossed::remove);
            crossed.addAll(starting);
            visitor.visit(point, below == null ? -1 : below, ending, starting);
        }
    }

    private int pointAt(int end) {
        return table[3 * (end / 2) + end % 2];
    }
}
