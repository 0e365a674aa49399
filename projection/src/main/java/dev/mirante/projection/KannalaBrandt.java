package dev.mirante.projection;

import dev.mirante.math.Vec2;
import java.util.Optional;

/** A ray θ off the axis lands at the radius θ (1 + k1 θ² + k2 θ⁴ + k3 θ⁶ + k4 θ⁸). */
final class KannalaBrandt extends Distortion {
    private final RadialCurve curve;

    KannalaBrandt(double[] k) {
        super("fisheye", k);
        this.curve = new RadialCurve(k.clone(), new double[0], Math.PI / 2 - 1e-6);
    }

    @Override
    public Optional<Vec2> distort(Vec2 ideal) {
        double radius = ideal.length();
        double theta = Math.atan(radius);
        return theta < curve.end()
                ? Optional.of(radius == 0 ? ideal : ideal.times(curve.at(theta) / radius))
                : Optional.empty();
    }

    @Override
    public Optional<Vec2> undistort(Vec2 distorted) {
        double radius = Math.sqrt(distorted.dot(distorted));
        double theta = curve.inverse(radius);
        return theta < curve.end()
                ? Optional.of(radius == 0 ? distorted : distorted.times(Math.tan(theta) / radius))
                : Optional.empty();
    }
}
