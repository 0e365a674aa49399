package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.math.Angle;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/**
 * The way between eye space and the picture, asked of a view alone, so that it serves every projection.
 *
 * @param lens a view whose eye is at the origin, unturned
 */
record Sight(View lens) {
    static final Projection USUAL_LENS = Perspective.of(Angle.degrees(60), 0.1, 1000);

    private static final int BISECTIONS = 30;

    static Sight of(Projection projection, Viewport viewport) {
        return new Sight(View.of(Pose.IDENTITY, projection, viewport));
    }

    static Sight of(View view) {
        return of(view.projection(), view.viewport());
    }

    Vec2 center() {
        return lens.viewport().center();
    }

    Optional<Vec2> pixelOf(Vec3 eyePoint) {
        return lens.project(eyePoint).map(WindowPoint::pixel);
    }

    /** Returns a position, drawn towards the centre as far as is needed for the lens to have a ray there. */
    Vec2 withinRim(Vec2 pixel) {
        if (lens.isPlanar() || lens.findRayThrough(pixel).isPresent()) {
            return pixel;
        }
        double inside = 0;
        double outside = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (lens.findRayThrough(center().lerp(pixel, middle)).isPresent()) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return center().lerp(pixel, inside);
    }

    Ray rayThrough(Vec2 pixel) {
        return lens.rayThrough(withinRim(pixel));
    }

    /** Returns the point that lands on a position, at a distance as {@link View#distanceTo} measures it. */
    Vec3 pointAt(Vec2 pixel, double distance) {
        Ray ray = rayThrough(pixel);
        return ray.at((distance - lens.distanceTo(ray.origin())) / lens.distanceTo(ray.direction()));
    }

    /** Returns the point that lands on a position and is so far from the eye, or as nearly so as its ray allows. */
    Vec3 pointAtRange(Vec2 pixel, double range) {
        Ray ray = rayThrough(pixel);
        double nearest = -ray.origin().dot(ray.direction());
        double miss = ray.at(nearest).length();
        return ray.at(nearest + Math.sqrt(Math.max(0, range * range - miss * miss)));
    }

    /** Returns the radius of the sphere about the eye that holds all that is too near to be drawn. */
    double nearReach() {
        double reach = 0;
        for (int corner = 0; corner < 4; corner++) {
            Vec2 ndc = new Vec2(corner % 2 == 0 ? -1 : 1, corner < 2 ? -1 : 1);
            reach = Math.max(
                    reach, rayThrough(lens.viewport().toWindow(ndc)).origin().length());
        }
        return reach;
    }
}
