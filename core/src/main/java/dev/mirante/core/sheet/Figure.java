package dev.mirante.core.sheet;

import dev.mirante.camera.Pose;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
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
 */
record Figure(Pose pose, Area area, double magnification, List<Polyline> lines) {
    /** Returns what a direction of the world becomes on the page, at its own length. */
    Vec2 directionOf(Vec3 direction) {
        return new Vec2(direction.dot(pose.right()), -direction.dot(pose.up()));
    }

    Vec2 onPage(Vec3 point) {
        return area.center().plus(directionOf(point.minus(pose.position())).times(magnification));
    }

    /** Returns one of the points of the world that land on a place. */
    Vec3 inWorld(Vec2 place) {
        Vec2 offset = place.minus(area.center()).times(1 / magnification);
        return pose.position()
                .plus(pose.right().times(offset.x()))
                .minus(pose.up().times(offset.y()));
    }

    /** Returns the visible and the hidden lines. */
    List<Polyline> edges() {
        return lines.stream().filter(line -> line.layer() != Layer.SECTION).toList();
    }
}
