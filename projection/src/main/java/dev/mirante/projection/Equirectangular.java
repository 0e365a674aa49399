package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The whole sphere as a panorama: longitude across the viewport and latitude down it, with the view axis in the middle.
 * Pixels are square on the horizon of a viewport that is twice as wide as high.
 *
 * @param near the least distance from the eye that is drawn
 * @param far the greatest distance from the eye that is drawn, which may be infinite
 */
public record Equirectangular(double near, double far) implements CurvedProjection {
    /** Creates the lens, and checks its parameters. */
    public Equirectangular {
        Require.depthFromEye(near, far);
    }

    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        // Subtracting from 0.0 avoids -0.0, which would send the poles to the border.
        double longitude = Math.atan2(direction.x(), 0.0 - direction.z());
        double latitude = Math.atan2(direction.y(), Math.hypot(direction.x(), direction.z()));
        return Optional.of(new Vec2(
                viewport.width() * (0.5 + longitude / (2 * Math.PI)), viewport.height() * (0.5 - latitude / Math.PI)));
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        double across = pixel.x() / viewport.width() - 0.5;
        double upward = 0.5 - pixel.y() / viewport.height();
        if (!(Math.abs(across) <= 0.5 && Math.abs(upward) <= 0.5)) {
            return Optional.empty();
        }
        double longitude = across * 2 * Math.PI;
        double latitude = upward * Math.PI;
        double level = Math.cos(latitude);
        return Optional.of(new Vec3(level * Math.sin(longitude), Math.sin(latitude), -level * Math.cos(longitude)));
    }

    @Override
    public String label() {
        return "equirect";
    }

    @Override
    public Equirectangular withDepthRange(double newNear, double newFar) {
        return new Equirectangular(newNear, newFar);
    }
}
