package dev.mirante.camera.rig;

import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Finds the tightest of a family of views that shows some spheres whole, by projecting their outlines. */
final class Fit {
    private static final int CORNERS = 16;
    /** A polygon around the unit circle, not within it. */
    private static final List<Vec2> OUTLINE = IntStream.range(0, CORNERS)
            .mapToObj(i -> Angle.degrees(360.0 * i / CORNERS))
            .map(angle -> new Vec2(angle.cos(), angle.sin()).times(1 / Math.cos(Math.PI / CORNERS)))
            .toList();

    /** The parameter is a logarithm, so this is a share of the picture: a fiftieth of a pixel at its edge. */
    private static final double PRECISION = 2e-5;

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
            Vec3 upward = along.cross(across);
            // Where the cone that touches the sphere cuts the plane through its centre.
            double radius = ball.radius() / Math.sqrt(1 - sine * sine);
            for (Vec2 corner : OUTLINE) {
                Vec3 point = center.plus(across.times(radius * corner.x())).plus(upward.times(radius * corner.y()));
                if (!shows(sight, point, filled)) {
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
