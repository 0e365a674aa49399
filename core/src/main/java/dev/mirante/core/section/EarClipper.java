package dev.mirante.core.section;

import static dev.mirante.core.section.Corner.turn;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;

/**
 * Triangulates an outline with holes on its own vertices, so that a cap meets its solid without T-junctions. Each hole
 * is joined to the outline by a bridge, and then ears are cut off (Meisters, 1975).
 */
final class EarClipper {
    /** A section has many points along each straight side. Ears lower than this share of the whole wait till last. */
    private static final double SLIVER = 1e-6;

    private final List<Corner> corners = new ArrayList<>();
    private final IntConsumer indices;

    private EarClipper(IntConsumer indices) {
        this.indices = indices;
    }

    /** Hands out three vertices for each triangle, counter-clockwise. */
    static void triangulate(Ring outline, List<Ring> holes, IntConsumer indices) {
        EarClipper clipper = new EarClipper(indices);
        Corner start = Corner.link(outline);
        clipper.register(start);
        // From right to left, so that no bridge crosses a hole that is still to come.
        holes.stream()
                .sorted(Comparator.comparingDouble(Ring::right).reversed())
                .forEach(hole -> clipper.bridge(Corner.link(hole)));
        clipper.corners.sort(Comparator.comparingDouble(corner -> corner.at.x()));
        clipper.clip(start, SLIVER * outline.diameter());
    }

    @SuppressWarnings("ReferenceEquality") // Corners are the links of a list.
    private void register(Corner start) {
        corners.add(start);
        for (Corner corner = start.next; corner != start; corner = corner.next) {
            corners.add(corner);
        }
    }

    /** Joins a hole's rightmost corner to the nearest corner on its right that it can see. */
    private void bridge(Corner hole) {
        PriorityQueue<Corner> candidates = new PriorityQueue<>(
                Comparator.comparingDouble(corner -> corner.at.minus(hole.at).dot(corner.at.minus(hole.at))));
        corners.stream().filter(corner -> corner.at.x() >= hole.at.x()).forEach(candidates::add);
        while (!candidates.isEmpty()) {
            Corner shore = candidates.remove();
            if (shore.at.equals(hole.at) || (shore.opensToward(hole.at) && isClear(hole.at, shore.at))) {
                register(hole);
                Corner holeAgain = hole.previous.append(new Corner(hole.vertex, hole.at));
                Corner shoreAgain = shore.append(new Corner(shore.vertex, shore.at));
                shore.precede(hole);
                holeAgain.precede(shoreAgain);
                corners.add(holeAgain);
                corners.add(shoreAgain);
                return;
            }
        }
    }

    private boolean isClear(Vec2 from, Vec2 to) {
        for (Corner corner : corners) {
            Vec2 a = corner.at;
            Vec2 b = corner.next.at;
            if (turn(from, to, a) * turn(from, to, b) <= 0
                    && turn(a, b, from) * turn(a, b, to) < 0
                    && !a.equals(to)
                    && !b.equals(to)) {
                return false;
            }
        }
        return true;
    }

    /** When a whole round finds no ear, the demands are lowered; in the end the flattest corner goes, ear or not. */
    private void clip(Corner start, double sliver) {
        Corner corner = start;
        double slack = sliver;
        int failures = 0;
        for (int left = corners.size(); left >= 3; ) {
            boolean stuck = failures > left;
            if (stuck && slack > 0) {
                slack = slack > 1e-6 * sliver ? slack / 1024 : 0;
                failures = 0;
            } else if (stuck || isEar(corner, slack)) {
                corner = stuck ? flattest(corner, left) : corner;
                cutOff(corner);
                left--;
                failures = 0;
                // Skipping a corner makes rounds of small ears instead of one long fan.
                corner = corner.next.next;
            } else {
                failures++;
                corner = corner.next;
            }
        }
    }

    private void cutOff(Corner corner) {
        if (area(corner) > 0) {
            indices.accept(corner.previous.vertex);
            indices.accept(corner.vertex);
            indices.accept(corner.next.vertex);
        }
        corner.remove();
    }

    private static double area(Corner corner) {
        return turn(corner.previous.at, corner.at, corner.next.at);
    }

    private static Corner flattest(Corner start, int count) {
        Corner flattest = start;
        Corner corner = start;
        for (int i = 1; i < count; i++) {
            corner = corner.next;
            flattest = Math.abs(area(corner)) < Math.abs(area(flattest)) ? corner : flattest;
        }
        return flattest;
    }

    /** An ear is convex, and no other corner lies in it or within a slack of its base. */
    private boolean isEar(Corner corner, double slack) {
        Vec2 a = corner.previous.at;
        Vec2 b = corner.at;
        Vec2 c = corner.next.at;
        if (b.equals(a) || b.equals(c) || a.equals(c)) {
            return true;
        }
        double margin = slack * a.distanceTo(c);
        if (area(corner) <= margin) {
            return false;
        }
        double right = Math.max(a.x(), Math.max(b.x(), c.x())) + slack;
        int first = firstFrom(Math.min(a.x(), Math.min(b.x(), c.x())) - slack);
        for (int i = first; i < corners.size() && corners.get(i).at.x() <= right; i++) {
            Vec2 p = corners.get(i).at;
            boolean inside = turn(c, a, p) >= -margin && turn(a, b, p) >= 0 && turn(b, c, p) >= 0;
            if (inside && !corners.get(i).removed && !p.equals(a) && !p.equals(b) && !p.equals(c)) {
                return false;
            }
        }
        return true;
    }

    private int firstFrom(double x) {
        int low = 0;
        for (int high = corners.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (corners.get(middle).at.x() < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
