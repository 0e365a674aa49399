package dev.mirante.projection;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The equidistant fisheye: a ray θ off the axis lands θ / fov · min(width, height) pixels from the centre. The picture
 * is the disc that holds the field of view, and the corners outside it stay empty.
 *
 * @param fov the angle across the disc, up to 360°
 * @param near the least distance from the eye that is drawn
 * @param far the greatest distance from the eye that is drawn, which may be infinite
 */
public record Fisheye(Angle fov, double near, double far) implements CurvedProjection {
    /** Creates the lens, and checks its parameters. */
    public Fisheye {
        double degrees = fov.inDegrees();
        Require.that(degrees > 0 && degrees <= 360, "fov", degrees, "be greater than 0 and at most 360 degrees");
        Require.depthFromEye(near, far);
    }

    /** {@inheritDoc} A direction outside the field of view still has a place, outside the disc. */
    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        double sine = Math.hypot(direction.x(), direction.y());
        if (sine == 0) {
            // Straight behind is a whole circle, not one position.
            return direction.z() < 0 ? Optional.of(center(viewport)) : Optional.empty();
        }
        double radius = Math.atan2(sine, -direction.z()) * pixelsPerRadian(viewport);
        Vec2 outward = new Vec2(direction.x() / sine, -direction.y() / sine);
        return Optional.of(center(viewport).plus(outward.times(radius)));
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        Vec2 offset = pixel.minus(center(viewport));
        double radius = Math.sqrt(offset.dot(offset));
        if (!(2 * radius <= Math.min(viewport.width(), viewport.height()))) {
            return Optional.empty();
        }
        double theta = radius / pixelsPerRadian(viewport);
        double scale = radius == 0 ? 0 : Math.sin(theta) / radius;
        return Optional.of(new Vec3(offset.x() * scale, -offset.y() * scale, -Math.cos(theta)));
    }

    @Override
    public Fisheye withDepthRange(double newNear, double newFar) {
        return new Fisheye(fov, newNear, newFar);
    }

    private double pixelsPerRadian(Viewport viewport) {
        return Math.min(viewport.width(), viewport.height()) / fov.inRadians();
    }

    private static Vec2 center(Viewport viewport) {
        return new Vec2(viewport.width() / 2.0, viewport.height() / 2.0);
    }
}
