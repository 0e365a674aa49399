package dev.mirante.explain.figure;

import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/**
 * The axes of a space, long enough to pass what it holds, each with one mark that gives the scale. If the origin is
 * far from all that, they are only arrows in a corner.
 */
final class Axes {
    private static final List<Vec3> UNITS = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final Vec2 CORNER = new Vec2(14, 65);
    private static final double CORNER_LENGTH = 8;

    private final Box box;
    private final double overhang;
    private final boolean atOrigin;

    Axes(Box contents) {
        box = contents.including(Vec3.ZERO);
        overhang = 0.08 * box.size().length();
        atOrigin = box.size().length() <= 3 * contents.size().length();
    }

    /** Returns the points that must be on the page. */
    List<Vec3> extent() {
        List<Vec3> points = new ArrayList<>();
        for (int axis = 0; atOrigin && axis < 3; axis++) {
            points.addAll(List.of(tail(axis), head(axis)));
        }
        return points;
    }

    void draw(Canvas canvas, Mat4 pageFromSpace) {
        double scale = pageFromSpace.row(0).xyz().length();
        for (int axis = 0; axis < 3; axis++) {
            Vec4 from = atOrigin ? pageFromSpace.times(tail(axis).asPoint()) : Canvas.at(CORNER);
            Vec4 to = atOrigin
                    ? pageFromSpace.times(head(axis).asPoint())
                    : from.plus(pageFromSpace.column(axis).times(CORNER_LENGTH / scale));
            canvas.arrow(from, to, Pens.AXIS, NAMES.get(axis));
        }
    }

    void mark(Canvas canvas, Mat4 pageFromSpace) {
        for (int axis = 0; atOrigin && axis < 3; axis++) {
            double least = tail(axis).get(axis);
            double most = head(axis).get(axis) - overhang / 2;
            double value = -least > most ? -round(-least) : round(most);
            Vec4 at = pageFromSpace.times(UNITS.get(axis).times(value).asPoint());
            Vec4 along = pageFromSpace.column(axis);
            Vec2 across = new Vec2(-along.y(), along.x());
            if (across.length() * Math.abs(value) > 4) {
                Canvas.place(at)
                        .ifPresent(
                                point -> canvas.mark(point, across.normalized().times(0.6), Numbers.brief(value)));
            }
        }
    }

    /** Only z goes on past the origin, since the volume comes to lie along its negative half. */
    private Vec3 tail(int axis) {
        return axis == 2 ? Vec3.Z.times(box.min().z()) : Vec3.ZERO;
    }

    private Vec3 head(int axis) {
        return UNITS.get(axis).times(Math.max(box.max().get(axis), 1.5 * overhang) + overhang);
    }

    /** Returns the greatest of 1, 2 and 5 times a power of ten that is not clearly above a length. */
    private static double round(double length) {
        double generous = 1.001 * length;
        double power = Math.pow(10, Math.floor(Math.log10(generous)));
        return power * (generous >= 5 * power ? 5 : generous >= 2 * power ? 2 : 1);
    }
}
