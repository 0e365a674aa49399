package dev.mirante.core.section;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Segments;
import dev.mirante.math.Box;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;

/**
 * The borders of all matter that a plane cuts, taken just on its positive side.
 *
 * @param loops closed lines in the plane's coordinates, with y up and the matter on their left
 * @param isOpen whether the plane also cuts an open surface
 */
public record Contours(List<List<Vec2>> loops, boolean isOpen) {
    /** Cuts a scene. A point's coordinates are its products with two unit directions at right angles in the plane. */
    public static Contours of(Scene scene, Plane plane, Vec3 right, Vec3 up) {
        Box bounds = scene.bounds();
        if (bounds.isEmpty() || bounds.size().length() == 0) {
            return new Contours(List.of(), false);
        }
        Vec3 middle = bounds.center();
        Segments all = new Segments(Profile.TOUCH * bounds.size().length() / 2, Cancellation::check);
        boolean open = false;
        for (Solid solid : Solid.allOf(Solid.flatCopy(scene))) {
            if (solid.surface().isEmpty()) {
                continue;
            }
            Profile profile =
                    new Profile(Topology.of(solid.surface()), Blade.through(solid.parts(), solid.inNode(plane)));
            open |= profile.isOpen();
            List<Vec2> ends = profile.sides().stream()
                    .map(end -> solid.worldFromNode().transformPoint(end).minus(middle))
                    .map(end -> new Vec2(end.dot(right), end.dot(up)))
                    .toList();
            // A mirrored node's sides run the other way round.
            double area = 0;
            for (int i = 0; i < ends.size(); i += 2) {
                area += ends.get(i).cross(ends.get(i + 1));
            }
            for (int i = 0; i < ends.size(); i += 2) {
                Pace.check(i);
                all.add(
                        all.point(ends.get(i).x(), ends.get(i).y()),
                        all.point(ends.get(i + 1).x(), ends.get(i + 1).y()),
                        area < 0 ? -1 : 1);
            }
        }
        Vec2 shift = new Vec2(middle.dot(right), middle.dot(up));
        return new Contours(
                all.region(winding -> winding > 0).loops().stream()
                        .map(loop -> loop.stream().map(shift::plus).toList())
                        .toList(),
                open);
    }
}
