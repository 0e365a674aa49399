package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;

/** What a view of any projection sees of a scene's box, known by a grid of its rays. */
final class SeenVolume {
    private static final int RAYS_ACROSS = 7;

    final Vec3 eye;
    final boolean parallel;

    /** The least distance from the eye at which shadows must be sharp. */
    final double nearest;

    private final List<Ray> rays = new ArrayList<>();
    private final Box scene;

    /** All that is seen lies within the first, plus the second times its distance, of each ray around it. */
    private double originsApart;

    private double directionsApart;

    /** A pixel's side: at distance 1, unless the view is parallel. */
    private double pixel = Double.POSITIVE_INFINITY;

    SeenVolume(View view, Box scene) {
        eye = view.pose().position();
        parallel = view.isParallel();
        this.scene = scene;
        Viewport area = view.viewport();
        Vec2 cell = new Vec2(area.width(), area.height()).times(1.0 / (RAYS_ACROSS - 1));
        for (int i = 0; i < RAYS_ACROSS * RAYS_ACROSS; i++) {
            int row = i / RAYS_ACROSS;
            Vec2 place = area.origin().plus(new Vec2(cell.x() * (i % RAYS_ACROSS), cell.y() * row));
            view.findRayThrough(place).ifPresent(ray -> {
                rays.add(ray);
                view.findRayThrough(place.plus(cell)).ifPresent(next -> {
                    originsApart = Math.max(originsApart, ray.origin().distanceTo(next.origin()));
                    directionsApart = Math.max(directionsApart, ray.direction().distanceTo(next.direction()));
                });
            });
        }
        view.findRayThrough(area.center())
                .ifPresent(middle -> view.findRayThrough(area.center().plus(new Vec2(0, 1)))
                        .ifPresent(next -> pixel = parallel
                                ? middle.distanceTo(next.origin()) + next.distanceTo(middle.origin())
                                : 2 * middle.direction().distanceTo(next.direction())));
        pixel /= 2;
        double near = rays.isEmpty() ? 0 : rays.get(rays.size() / 2).origin().distanceTo(eye);
        double toScene = eye.distanceTo(eye.max(scene.min()).min(scene.max()));
        // Within a scene, hardly anything comes as close as the near plane allows.
        nearest = Math.max(
                Math.max(toScene, near), Math.min(20 * near, scene.size().length() / 15));
    }

    double pixelAt(double distance) {
        return parallel ? pixel : pixel * distance;
    }

    /** Returns the box, in some axes, around what is seen of the scene up to a distance from the eye. */
    Box upTo(double distance, Pose axes) {
        Box box = Box.EMPTY;
        for (Ray ray : rays) {
            double first = 0;
            double last = Math.min(
                    furthestFrom(ray.origin()),
                    parallel ? distance : distance - ray.origin().distanceTo(eye));
            // Each side of the box, moved out by the gap between the rays, bounds the stretch from one end.
            for (int side = 0; side < 6; side++) {
                int axis = side / 2;
                double sign = side % 2 == 0 ? -1 : 1;
                double wall = (sign < 0 ? scene.min() : scene.max()).get(axis);
                double room = sign * (wall - ray.origin().get(axis)) + originsApart;
                double closing = sign * ray.direction().get(axis) - directionsApart;
                if (closing < 0) {
                    first = Math.max(first, room / closing);
                } else if (room < closing * last) {
                    last = room / closing;
                }
            }
            if (last > first) {
                box = box.including(axes.toEye(ray.at(first))).including(axes.toEye(ray.at(last)));
            }
        }
        return box;
    }

    private double furthestFrom(Vec3 point) {
        return point.minus(scene.min()).max(scene.max().minus(point)).length();
    }
}
