package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A part of a plane, with holes and islands. Its sides meet only at their ends, and have the inside on their left. */
public final class Region {
    private final Junctions points;

    /** For each side its start, its end and 1. */
    private final int[] sides;

    private final Runnable check;

    Region(Junctions points, int[] sides, Runnable check) {
        this.points = points;
        this.sides = sides;
        this.check = check;
    }

    /** Returns the number of points: those given to the {@link Segments}, and then their crossings. */
    public int pointCount() {
        return points.size();
    }

    public Vec2 point(int index) {
        return new Vec2(points.x(index), points.y(index));
    }

    public int sideCount() {
        return sides.length / 3;
    }

    public int from(int side) {
        return sides[3 * side];
    }

    public int to(int side) {
        return sides[3 * side + 1];
    }

    /** Returns the area. */
    public double area() {
        double twice = 0;
        for (int side = 0; side < sideCount(); side++) {
            twice += point(from(side)).minus(point(0)).cross(point(to(side)).minus(point(0)));
        }
        return twice / 2;
    }

    /** Returns the points of each border, with the first again at the end. Pieces that touch have a border each. */
    public List<List<Vec2>> loops() {
        Map<Integer, List<Integer>> leaving = new HashMap<>();
        for (int side = 0; side < sideCount(); side++) {
            leaving.computeIfAbsent(from(side), point -> new ArrayList<>(1)).add(side);
        }
        List<List<Vec2>> loops = new ArrayList<>();
        BitSet walked = new BitSet();
        for (int first = 0; first < sideCount(); first = walked.nextClearBit(first)) {
            List<Vec2> loop = new ArrayList<>();
            for (int side = first;
                    !walked.get(side);
                    side = leftmost(side, leaving.getOrDefault(to(side), List.of()))) {
                check.run();
                walked.set(side);
                loop.add(point(from(side)));
            }
            loop.add(loop.get(0));
            loops.add(loop);
        }
        return loops;
    }

    private int leftmost(int arriving, List<Integer> leaving) {
        Vec2 in = point(to(arriving)).minus(point(from(arriving)));
        return leaving.stream()
                .max(Comparator.comparingDouble(side -> {
                    Vec2 out = point(to(side)).minus(point(from(side)));
                    return Math.atan2(in.cross(out), in.dot(out));
                }))
                .orElse(arriving);
    }

    /**
     * Returns the points of triangles that fill this region, each running from x towards y. They use every point of the
     * border and no other.
     *
     * @param slack the height below which a triangle is made only if there is no other way
     */
    public int[] triangles(double slack) {
        return new Triangulation(this, new Sweep(points, sides, check), slack).run();
    }
}
