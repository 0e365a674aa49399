package dev.mirante.core.lens;

import dev.mirante.camera.Pose;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import java.util.stream.Stream;

/**
 * The planar projection that agrees with a lens to first order at one pixel. Matching the lens's stretch and shear, and
 * not just its scale, is what keeps the widths of lines and the sharpness even.
 *
 * @param frame the planar view's axes, in eye space
 * @param across the pixels to the right per unit of (x / -z, y / -z) in that frame
 * @param down the pixels downwards, likewise
 */
record Tangent(Pose frame, Vec2 across, Vec2 down) {
    private static final Vec2 RIGHT = new Vec2(1, 0);
    private static final Vec2 DOWN = new Vec2(0, 1);

    /** Returns the tangent at a pixel, for a view along an axis that is less than 90° from the pixel's direction. */
    static Tangent at(int x, int y, Vec3 axis, Directions directions) {
        Vec3 downward = directions.slope(x, y, DOWN);
        Pose frame = Pose.of(Vec3.ZERO, axis.negated(), downward.length() > 0 ? downward.negated() : Vec3.Y);
        Vec2 perColumn = slopeOnPlane(frame, directions.at(x, y), directions.slope(x, y, RIGHT));
        Vec2 perRow = slopeOnPlane(frame, directions.at(x, y), downward);
        double determinant = perColumn.cross(perRow);
        if (!(Math.abs(determinant) > 1e-9 * perColumn.length() * perRow.length())) {
            // At a singular point any scale is right; this one is a normal lens's.
            double scale = directions.all().height();
            return new Tangent(frame, new Vec2(scale, 0), new Vec2(0, -scale));
        }
        return new Tangent(
                frame,
                new Vec2(perRow.y(), -perRow.x()).times(1 / determinant),
                new Vec2(-perColumn.y(), perColumn.x()).times(1 / determinant));
    }

    /** Returns where a direction lands, in pixels from where the view's axis does. */
    Vec2 pixelOf(Vec3 direction) {
        Vec3 local = frame.directionToEye(direction);
        return toPixels(new Vec2(local.x() / -local.z(), local.y() / -local.z()));
    }

    /** Returns by what factor, at least 1, this projection's scale and the lens's differ at a pixel. */
    double stretchAt(int x, int y, Directions directions) {
        return Stream.of(RIGHT, DOWN)
                .map(axis -> toPixels(slopeOnPlane(frame, directions.at(x, y), directions.slope(x, y, axis))))
                .mapToDouble(step -> Math.max(step.length(), 1 / step.length()))
                .max()
                .orElseThrow();
    }

    /** Returns this projection with a factor on each axis of the picture. */
    Tangent scaled(Vec2 factors) {
        return new Tangent(frame, across.times(factors.x()), down.times(factors.y()));
    }

    /** Returns the projection into a viewport, with the view's axis on a given position. */
    PlanarProjection into(Viewport viewport, Vec2 axis) {
        Vec2 x = across.times(2.0 / viewport.width());
        Vec2 y = down.times(-2.0 / viewport.height());
        Vec2 center = viewport.toNdc(axis);
        return new MatrixProjection(Mat4.ofRows(
                new Vec4(x.x(), x.y(), -center.x(), 0),
                new Vec4(y.x(), y.y(), -center.y(), 0),
                new Vec4(0, 0, -1, -2),
                new Vec4(0, 0, -1, 0)));
    }

    private Vec2 toPixels(Vec2 onPlane) {
        return new Vec2(across.dot(onPlane), down.dot(onPlane));
    }

    /** The derivative of (x / -z, y / -z), by the quotient rule. */
    private static Vec2 slopeOnPlane(Pose frame, Vec3 direction, Vec3 slope) {
        Vec3 d = frame.directionToEye(direction);
        Vec3 s = frame.directionToEye(slope);
        return new Vec2(d.x() * s.z() - s.x() * d.z(), d.y() * s.z() - s.y() * d.z()).times(1 / (d.z() * d.z()));
    }
}
