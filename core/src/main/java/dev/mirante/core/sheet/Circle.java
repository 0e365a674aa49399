package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Vec2;
import java.util.Optional;

/** A circle on the page: a hole or a boss that is seen end-on. */
record Circle(Vec2 center, double radius) {
    /** With fewer sides a polygon may be meant as one. */
    private static final int FEWEST_SIDES = 12;

    private static final double ROUNDNESS = 0.01;
    private static final double SMALLEST_RADIUS = 0.75;

    /** Tries the circle through three of a loop's points on all the others. */
    static Optional<Circle> of(Polyline line) {
        int sides = line.size() - 1;
        if (!line.isClosed() || sides < FEWEST_SIDES) {
            return Optional.empty();
        }
        Vec2 a = line.point(sides / 3).minus(line.point(0));
        Vec2 b = line.point(2 * sides / 3).minus(line.point(0));
        Vec2 turned = a.times(b.dot(b)).minus(b.times(a.dot(a)));
        double radius = turned.length() / Math.abs(2 * a.cross(b));
        if (!(radius >= SMALLEST_RADIUS && Double.isFinite(radius))) {
            return Optional.empty();
        }
        Vec2 center = line.point(0).plus(new Vec2(-turned.y(), turned.x()).times(0.5 / a.cross(b)));
        for (int i = 0; i < sides; i++) {
            boolean onCircle = Math.abs(line.point(i).distanceTo(center) - radius) <= ROUNDNESS * radius;
            if (!onCircle || line.point(i).distanceTo(line.point(i + 1)) > 0.6 * radius) {
                return Optional.empty();
            }
        }
        return Optional.of(new Circle(center, radius));
    }
}
