package dev.mirante.core.sheet;

import dev.mirante.camera.Pose;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;

/**
 * One view as it stands on the page.
 *
 * @param pose the camera, whose axis passes through the middle of the area
 * @param area what the view covers
 * @param magnification the millimetres on paper of a unit of the model
 * @param lines the view's lines, on the page
 * @param sections the planes that cut the view
 */
record Figure(Pose pose, Area area, double magnification, List<Polyline> lines, List<Plane> sections) {
    /** A point this close to a line of the page is on it. */
    private static final double TOUCHING = 0.01;

    /** Returns what a direction of the world becomes on the page, at its own length. */
    Vec2 directionOf(Vec3 direction) {
        return new Vec2(direction.dot(pose.right()), -direction.dot(pose.up()));
    }

    Vec2 onPage(Vec3 point) {
        return area.center().plus(directionOf(point.minus(pose.position())).times(magnification));
    }

    /** Returns whether the sections leave anything of a ball. */
    boolean keeps(Vec3 center, double radius) {
        return sections.stream().allMatch(plane -> plane.signedDistanceTo(center) > -radius);
    }

    /** Returns how far in from a point of the area's edge the nearest corner is, or 0 if none lies straight in. */
    double inset(Vec2 edge, Vec2 out) {
        return lines.stream()
                .filter(line -> line.layer() != Layer.SECTION)
                .flatMap(line -> line.points().stream())
                .map(edge::minus)
                .filter(offset -> Math.abs(offset.cross(out)) < TOUCHING)
                .mapToDouble(out::dot)
                .min()
                .orElse(0);
    }
}
