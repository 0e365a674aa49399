package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.internal.Require;

/**
 * Changes any planar view to a parallel or a perspective one without a jump: every point at the distance of a target
 * stays on its pixel.
 */
public final class ProjectionSwitch {
    /** A parallel box needs a far plane; this many times the target's distance stands for infinity. */
    private static final double VERY_FAR = 1000;

    private static final double LEAST_NEAR = 1e-4;
    private static final double ROUNDING = 1e-12;

    private ProjectionSwitch() {}

    /** Returns the orthographic view from the same camera that keeps sizes at a target. */
    public static View toParallel(View view, Vec3 target) {
        ViewVolume volume = volumeOf(view);
        ViewWindow window = windowAt(view, target);
        double near = volume.near();
        double far = Double.isFinite(volume.far()) ? volume.far() : near + VERY_FAR * view.distanceTo(target);
        return view.withProjection(new Ortho(window, near, far));
    }

    /** Returns the perspective view that keeps sizes at a target. The eye moves along its axis to where they match. */
    public static View toPerspective(View view, Vec3 target, Angle fovy) {
        ViewVolume volume = volumeOf(view);
        ViewWindow window = windowAt(view, target);
        double distance = window.height()
                / (2 * Require.planarFieldOfView("fovy", fovy).times(0.5).tan());
        double retreat = distance - view.distanceTo(target);
        double near = Math.max(volume.near() + retreat, LEAST_NEAR * distance);
        double far = Math.max(volume.far() + retreat, 2 * near);
        boolean centered = window.followsViewport() && window.center().length() <= ROUNDING * window.height();
        Vec3 onAxis = view.pose().toWorld(Vec3.Z.times(-view.distanceTo(target)));
        return View.of(
                Framing.aimedAt(view, onAxis, distance),
                centered ? Perspective.of(fovy, near, far) : Frustum.through(window, distance, near, far),
                view.viewport());
    }

    private static ViewVolume volumeOf(View view) {
        if (view.imaging() instanceof Imaging.Planar planar) {
            return planar.volume();
        }
        throw new IllegalArgumentException("a curved projection has no one size at a distance: " + view.projection());
    }

    /** Returns the view volume's cross-section at the target. */
    private static ViewWindow windowAt(View view, Vec3 target) {
        if (view.project(target).isEmpty()) {
            throw new IllegalArgumentException("target " + target + " must be in front of the eye");
        }
        Vec2 low = atDistance(volumeOf(view).rayThrough(new Vec2(-1, -1)), view.distanceTo(target));
        Vec2 high = atDistance(volumeOf(view).rayThrough(new Vec2(1, 1)), view.distanceTo(target));
        Vec2 size = high.minus(low);
        boolean squarePixels = Math.abs(size.x() - size.y() * view.viewport().aspect()) <= ROUNDING * size.x();
        return squarePixels
                ? ViewWindow.ofHeight(size.y()).shifted(low.lerp(high, 0.5))
                : ViewWindow.of(low.x(), high.x(), low.y(), high.y());
    }

    private static Vec2 atDistance(Ray ray, double distance) {
        Vec3 point = ray.at((distance + ray.origin().z()) / -ray.direction().z());
        return new Vec2(point.x(), point.y());
    }
}
