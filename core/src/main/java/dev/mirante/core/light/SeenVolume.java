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
    private final List<Vec3> corners;

    /** A pixel's side: at distance 1, unless the view is parallel. */
    private double pixel = Double.POSITIVE_INFINITY;

    SeenVolume(View view, Box scene) {
        eye = view.pose().position();
        parallel = view.isParallel();
        corners = scene.corners();
        Viewport area = view.viewport();
        for (int i = 0; i < RAYS_ACROSS * RAYS_ACROSS; i++) {
            int row = i / RAYS_ACROSS;
            Vec2 place = new Vec2((double) area.width() * (i % RAYS_ACROSS), (double) area.height() * row);
            view.findRayThrough(area.origin().plus(place.times(1.0 / (RAYS_ACROSS - 1))))
                    .ifPresent(rays::add);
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
            double first = Double.POSITIVE_INFINITY;
            double last = 0;
            for (Vec3 corner : corners) {
                double along = corner.minus(ray.origin()).dot(ray.direction());
                first = Math.min(first, along);
                last = Math.max(last, along);
            }
            last = Math.min(last, distance - ray.origin().distanceTo(eye));
            if (last > Math.max(0, first)) {
                box = box.including(axes.toEye(ray.at(Math.max(0, first)))).including(axes.toEye(ray.at(last)));
            }
        }
        return box;
    }
}
