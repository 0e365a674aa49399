package dev.mirante.core.lens;

import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Halves a picture until a planar view matches the lens in each part. Every part costs a pass over the scene, so the
 * limits allow a mildly distorted lens one or two parts, and the whole sphere about thirty.
 */
final class PatchPlanner {
    /** The cosine of 35°. Farther from its axis, a planar view spends half as many pixels again as it needs. */
    private static final double WIDEST = 0.819;

    private static final double MOST_STRETCH = 1.4;

    /** At a pole the stretch has no bound, so halving for its sake must stop. */
    private static final int HALVINGS_FOR_STRETCH = 5;

    /** Nor does halving narrow a part that lies across a cut, such as that between two fisheyes side by side. */
    private static final int HALVINGS_FOR_WIDTH = 8;

    /** Keeps the planar views within what any graphics driver can draw. */
    private static final int LONGEST_SIDE = 1024;

    private static final List<Vec3> CUBE_FACES =
            List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.X.negated(), Vec3.Y.negated(), Vec3.Z.negated());

    /** Some of the pixels of a region, chosen by their directions, and the planar view that serves them. */
    record Plan(Region region, Predicate<Vec3> serves, Tangent tangent) {}

    private record Pixel(int x, int y) {}

    private final Directions directions;
    private final List<Plan> plans = new ArrayList<>();

    private PatchPlanner(Directions directions) {
        this.directions = directions;
    }

    static List<Plan> plan(Directions directions) {
        PatchPlanner planner = new PatchPlanner(directions);
        planner.divide(directions.all(), 0);
        return planner.plans;
    }

    private void divide(Region whole, int halvings) {
        Region region = trimmed(whole);
        Optional<Pixel> middle = middleOf(region, PatchPlanner::exists);
        if (middle.isEmpty()) {
            return;
        }
        Vec3 axis = directions.at(middle.get().x(), middle.get().y());
        Tangent tangent = Tangent.at(middle.get().x(), middle.get().y(), axis, directions);
        boolean wide = !isNarrow(region, axis);
        int side = Math.max(region.width(), region.height());
        boolean poorMatch =
                wide ? halvings < HALVINGS_FOR_WIDTH : halvings < HALVINGS_FOR_STRETCH && isStretched(region, tangent);
        if (side > LONGEST_SIDE || (poorMatch && side > 1)) {
            region.halves().forEach(half -> divide(half, halvings + 1));
        } else if (wide) {
            CUBE_FACES.forEach(face -> planCubeFace(region, face));
        } else {
            plans.add(new Plan(region, PatchPlanner::exists, tangent));
        }
    }

    private void planCubeFace(Region region, Vec3 face) {
        Predicate<Vec3> serves = direction -> exists(direction)
                && face.equals(Collections.max(CUBE_FACES, Comparator.comparingDouble(direction::dot)));
        middleOf(region, serves)
                .ifPresent(at -> plans.add(new Plan(region, serves, Tangent.at(at.x(), at.y(), face, directions))));
    }

    /** Returns the least region that holds the pixels of another that have a direction. It may be empty. */
    private Region trimmed(Region region) {
        int left = region.right();
        int top = region.bottom();
        int right = region.left();
        int bottom = region.top();
        for (int y = region.top(); y < region.bottom(); y++) {
            Cancellation.check();
            for (int x = region.left(); x < region.right(); x++) {
                if (exists(directions.at(x, y))) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x + 1);
                    bottom = y + 1;
                }
            }
        }
        return new Region(left, top, right, bottom);
    }

    /** Returns the pixel nearest to a region's centre among those whose direction passes a test. */
    private Optional<Pixel> middleOf(Region region, Predicate<Vec3> test) {
        Pixel nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int y = region.top(); y < region.bottom(); y++) {
            Cancellation.check();
            for (int x = region.left(); x < region.right(); x++) {
                double distance = Math.abs(2 * x + 1 - region.left() - region.right())
                        + Math.abs(2 * y + 1 - region.top() - region.bottom());
                if (distance < least && test.test(directions.at(x, y))) {
                    nearest = new Pixel(x, y);
                    least = distance;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private boolean isNarrow(Region region, Vec3 axis) {
        for (int y = region.top(); y < region.bottom(); y++) {
            Cancellation.check();
            for (int x = region.left(); x < region.right(); x++) {
                Vec3 direction = directions.at(x, y);
                if (direction.dot(axis) < WIDEST && exists(direction)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Looks at five by five pixels, from corner to corner. */
    private boolean isStretched(Region region, Tangent tangent) {
        return IntStream.range(0, 25).anyMatch(i -> {
            int x = region.left() + (region.width() - 1) * (i % 5) / 4;
            int y = region.top() + (region.height() - 1) * (i / 5) / 4;
            return exists(directions.at(x, y)) && tangent.stretchAt(x, y, directions) > MOST_STRETCH;
        });
    }

    private static boolean exists(Vec3 direction) {
        return direction.dot(direction) > 0;
    }
}
