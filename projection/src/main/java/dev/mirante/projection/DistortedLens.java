package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Optional;

/**
 * A calibrated camera's lens, with its distortion. As in OpenCV it sees what is in front of it, and near, far and
 * depth are measured along the view axis.
 *
 * <p>A fisheye whose picture's top left corner lies more than 90° off the axis sees behind its image plane too. There
 * the axis is no measure, so such a lens measures all distances from the eye.
 *
 * @param pinhole the intrinsics, and near and far
 * @param distortion how the lens departs from them
 */
public record DistortedLens(Pinhole pinhole, Distortion distortion) implements CurvedProjection {
    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        if (seesBehind()) {
            return ((KannalaBrandt) distortion).imageOf(direction).map(pinhole::toPixel);
        }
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
        if (seesBehind()) {
            return ((KannalaBrandt) distortion).directionAt(pinhole.toNormalized(pixel));
        }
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
        return seesBehind() ? eyePoint.length() : 0.0 - eyePoint.z();
    }

    @Override
    public String label() {
        return "opencv";
    }

    @Override
    public DistortedLens withDepthRange(double near, double far) {
        return new DistortedLens(pinhole.withDepthRange(near, far), distortion);
    }

    private boolean seesBehind() {
        return distortion instanceof KannalaBrandt fisheye && fisheye.isBehind(pinhole.toNormalized(Vec2.ZERO));
    }
}
