package dev.mirante.camera.rig;

import dev.mirante.camera.View;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.function.DoubleFunction;

/** Finds the tightest of a family of views that shows some spheres whole, by projecting their outlines. */
final class Fit {
    private static final int OUTLINE_POINTS = 16;
    /** The outline is a polygon around the circle, not within it. */
    private static final double AROUND = 1 / Math.cos(Math.PI / OUTLINE_POINTS);

    private static final double PRECISION = 1e-7;

    private Fit() {}

    /**
     * Returns the least parameter in a range whose view has the spheres within a share of its picture, or else the
     * greatest. A greater parameter must show more.
     */
    static double least(List<Ball> balls, DoubleFunction<View> viewAt, double filled, double least, double most) {
        if (fits(balls, viewAt.apply(least), filled)) {
            return least;
        }
        double tooTight = least;
        double enough = Math.min(most, least + 1);
        while (enough < most && !fits(balls, viewAt.apply(enough), filled)) {
            tooTight = enough;
            enough = Math.min(most, enough + 2);
        }
        while (enough - tooTight > PRECISION) {
            double middle = (tooTight + enough) / 2;
            if (fits(balls, viewAt.apply(middle), filled)) {
                enough = middle;
            } else {
                tooTight = middle;
            }
        }
        return enough;
    }

    private static boolean fits(List<Ball> balls, View view, double filled) {
        Sight sight = Sight.of(view);
        Vec3 eye = Shot.centerOf(view);
        for (Ball ball : balls) {
            Vec3 center = view.pose().toEye(ball.center());
            double sine = view.isParallel() ? 0 : ball.radius() / center.distanceTo(eye);
            if (!(sine < 1)) {
                return false;
            }
            Vec3 along = view.isParallel()
                    ? sight.rayThrough(sight.center()).direction()
                    : center.minus(eye).normalized();
            Vec3 across = along.cross(Math.abs(along.y()) < 1 ? Vec3.Y : Vec3.X).normalized();
            // Where the cone that touches the sphere cuts the plane through its centre.
            double radius = AROUND * ball.radius() / Math.sqrt(1 - sine * sine);
            for (int i = 0; i < OUTLINE_POINTS; i++) {
                double angle = 2 * Math.PI * i / OUTLINE_POINTS;
                Vec3 outward =
                        across.times(Math.cos(angle)).plus(along.cross(across).times(Math.sin(angle)));
                if (!shows(sight, center.plus(outward.times(radius)), filled)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Pushing the pixel outwards keeps the margin from the rim of a round picture as well as from the viewport's. */
    private static boolean shows(Sight sight, Vec3 eyePoint, double filled) {
        View lens = sight.lens();
        return sight.pixelOf(eyePoint)
                .map(pixel -> sight.center().lerp(pixel, 1 / filled))
                .filter(pixel -> lens.viewport().contains(pixel)
                        && (lens.isPlanar() || lens.findRayThrough(pixel).isPresent()))
                .isPresent();
    }
}
