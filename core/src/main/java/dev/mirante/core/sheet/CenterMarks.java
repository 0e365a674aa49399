package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the circles of a view, which are its holes and bosses seen end-on, and draws their centre lines. */
final class CenterMarks {
    /** With fewer sides a polygon may be meant as one. */
    private static final int FEWEST_SIDES = 12;

    private static final double ROUNDNESS = 0.01;
    private static final double SMALLEST_RADIUS = 0.75;
    private static final double OVERSHOOT = 2;
    private static final double CROSS = 1;
    private static final double GAP = 0.75;

    private record Circle(Vec2 center, double radius) {}

    private CenterMarks() {}

    /** Of circles about one centre, the largest gets the lines. */
    static void add(List<Polyline> lines, Page page) {
        List<Circle> circles = lines.stream()
                .flatMap(line -> circleOf(line).stream())
                .sorted(Comparator.comparingDouble(Circle::radius).reversed())
                .toList();
        List<Vec2> marked = new ArrayList<>();
        for (Circle circle : circles) {
            if (marked.stream().noneMatch(center -> center.distanceTo(circle.center()) < GAP)) {
                marked.add(circle.center());
                draw(circle, new Vec2(1, 0), page);
                draw(circle, new Vec2(0, 1), page);
            }
        }
    }

    /** Tries the circle through three of a loop's points on all the others. */
    private static Optional<Circle> circleOf(Polyline line) {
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

    /** Draws a short dash through the centre and a long one out to each side, or one line if the circle is small. */
    private static void draw(Circle circle, Vec2 direction, Page page) {
        double reach = circle.radius() + Math.min(OVERSHOOT, circle.radius() / 2);
        double[] ends = circle.radius() < 2 * CROSS + GAP
                ? new double[] {-reach, reach}
                : new double[] {-reach, -CROSS - GAP, -CROSS, CROSS, CROSS + GAP, reach};
        for (int i = 0; i < ends.length; i += 2) {
            Vec2 from = circle.center().plus(direction.times(ends[i]));
            page.add(Layer.DIMENSIONS, Page.THIN, from, circle.center().plus(direction.times(ends[i + 1])));
        }
    }
}
