package dev.mirante.core.section;

import static dev.mirante.core.section.Corner.turn;

import dev.mirante.geometry.EarClipper;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;

/**
 * Triangulates an outline with holes on its own vertices, so that a cap meets its solid without T-junctions. Each hole
 * is joined to the outline by a bridge, which leaves one polygon for the {@link EarClipper}.
 */
final class Bridges {
    /** A section has many points along each straight side. Ears lower than this share of the whole wait till last. */
    private static final double SLIVER = 1e-6;

    private final List<Corner> corners = new ArrayList<>();

    private Bridges() {}

    /** Hands out three vertices for each triangle, counter-clockwise. */
    static void triangulate(Ring outline, List<Ring> holes, IntConsumer indices) {
        Bridges bridges = new Bridges();
        Corner start = Corner.link(outline);
        bridges.register(start);
        // From right to left, so that no bridge crosses a hole that is still to come.
        holes.stream()
                .sorted(Comparator.comparingDouble(Ring::right).reversed())
                .forEach(hole -> bridges.bridge(Corner.link(hole)));
        bridges.clip(start, SLIVER * outline.diameter(), indices);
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

    /** Triangles of no area, which bridges and repeated corners leave, are dropped. */
    private void clip(Corner start, double sliver, IntConsumer indices) {
        int size = corners.size();
        int[] vertices = new int[size];
        double[] xs = new double[size];
        double[] ys = new double[size];
        Corner corner = start;
        for (int i = 0; i < size; i++, corner = corner.next) {
            vertices[i] = corner.vertex;
            xs[i] = corner.at.x();
            ys[i] = corner.at.y();
        }
        int[] ears = new EarClipper(xs, ys, size, sliver).clip();
        for (int at = 0; at < ears.length; at += 3) {
            if (EarClipper.turn(xs, ys, ears[at], ears[at + 1], ears[at + 2]) > 0) {
                indices.accept(vertices[ears[at]]);
                indices.accept(vertices[ears[at + 1]]);
                indices.accept(vertices[ears[at + 2]]);
            }
        }
    }
}
