package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Optional;

/**
 * A calibrated camera's lens, with its distortion. As in OpenCV it sees only what is in front of it, and near, far and
 * depth are measured along the view axis.
 *
 * @param pinhole the intrinsics, and near and far
 * @param distortion how the lens departs from them
 */
public record DistortedLens(Pinhole pinhole, Distortion distortion) implements CurvedProjection {
    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        double ahead = -direction.z();
        if (!(ahead > 0)) {
            return Optional.empty();
        }
        return distortion
                .distort(new Vec2(direction.x() / ahead, -direction.y() / ahead))
                .map(pinhole::toPixel);
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        return distortion
                .undistort(pinhole.toNormalized(pixel))
                .map(ideal -> new Vec3(ideal.x(), -ideal.y(), -1).normalized());
    }

    @Override
    public double near() {
        return pinhole.near();
    }

    @Override
    public double far() {
        return pinhole.far();
    }

    @Override
    public double distanceTo(Vec3 eyePoint) {
        return 0.0 - eyePoint.z();
    }

    @Override
    public String label() {
        return "opencv";
    }

    @Override
    public DistortedLens withDepthRange(double near, double far) {
        return new DistortedLens(pinhole.withDepthRange(near, far), distortion);
    }
}
