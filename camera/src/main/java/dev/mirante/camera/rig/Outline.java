package dev.mirante.camera.rig;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A convex polygon.
 *
 * @param corners in order, with the inside to the side on which an edge's cross product with a point is positive
 */
record Outline(List<Vec2> corners) {
    /** Returns the convex hull of some points, by Andrew's monotone chain (1979). */
    static Outline around(List<Vec2> points) {
        List<Vec2> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Vec2::x).thenComparingDouble(Vec2::y));
        List<Vec2> hull = chain(sorted);
        Collections.reverse(sorted);
        hull.addAll(chain(sorted));
        return new Outline(hull);
    }

    private static List<Vec2> chain(List<Vec2> sorted) {
        List<Vec2> chain = new ArrayList<>();
        for (Vec2 point : sorted) {
            for (int last = chain.size() - 1; last > 0; last--) {
                if (chain.get(last).minus(chain.get(last - 1)).cross(point.minus(chain.get(last))) > 0) {
                    break;
                }
                chain.remove(last);
            }
            chain.add(point);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    boolean isEmpty() {
        return corners.isEmpty();
    }

    /** Returns where the centre of an upright rectangle can be, for all of the rectangle to be inside. */
    Outline roomFor(Vec2 halfSize) {
        List<Vec2> room = corners.size() < 3 ? List.of() : corners;
        for (int i = 0; i < corners.size(); i++) {
            room = clipped(room, corners.get(i), edge(i), reach(edge(i), halfSize));
        }
        return new Outline(room);
    }

    /** Returns whether all of an upright rectangle is inside. */
    boolean holds(Vec2 center, Vec2 halfSize) {
        return corners.size() >= 3
                && IntStream.range(0, corners.size())
                        .allMatch(i -> edge(i).cross(center.minus(corners.get(i))) >= reach(edge(i), halfSize));
    }

    /** Returns the point of the border that is nearest to a point. */
    Vec2 nearestTo(Vec2 point) {
        Vec2 best = corners.get(0);
        for (int i = 0; i < corners.size(); i++) {
            Vec2 edge = edge(i);
            double t = edge.dot(edge) == 0 ? 0 : point.minus(corners.get(i)).dot(edge) / edge.dot(edge);
            Vec2 onEdge = corners.get(i).plus(edge.times(Math.max(0, Math.min(1, t))));
            best = onEdge.distanceTo(point) < best.distanceTo(point) ? onEdge : best;
        }
        return best;
    }

    private Vec2 edge(int i) {
        return corners.get((i + 1) % corners.size()).minus(corners.get(i));
    }

    /** Returns how far a rectangle reaches across an edge, times the edge's length. */
    private static double reach(Vec2 edge, Vec2 halfSize) {
        return Math.abs(edge.y()) * halfSize.x() + Math.abs(edge.x()) * halfSize.y();
    }

    private static List<Vec2> clipped(List<Vec2> polygon, Vec2 start, Vec2 edge, double inset) {
        List<Vec2> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vec2 from = polygon.get(i);
            Vec2 to = polygon.get((i + 1) % polygon.size());
            double a = edge.cross(from.minus(start)) - inset;
            double b = edge.cross(to.minus(start)) - inset;
            if (a >= 0) {
                kept.add(from);
            }
            if ((a >= 0) != (b >= 0)) {
                kept.add(from.lerp(to, a / (a - b)));
            }
        }
        return kept;
    }
}
