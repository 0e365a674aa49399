package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Optional;

/** A ray θ off the axis lands at the radius θ (1 + k1 θ² + k2 θ⁴ + k3 θ⁶ + k4 θ⁸), also from behind the image plane. */
final class KannalaBrandt extends Distortion {
    /** The widest angle that has a place on the ideal image plane. */
    private static final double AHEAD = Math.PI / 2 - 1e-6;

    private final RadialCurve curve;

    /** The radius at which rays at right angles to the axis land, or infinity if the model ends before them. */
    private final double horizon;

    KannalaBrandt(double[] k) {
        super("fisheye", k);
        this.curve = new RadialCurve(k.clone(), new double[0], Math.PI - 1e-6);
        this.horizon = curve.end() > AHEAD ? curve.at(AHEAD) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Vec2> distort(Vec2 ideal) {
        double radius = ideal.length();
        double theta = Math.atan(radius);
        return theta < Math.min(AHEAD, curve.end())
                ? Optional.of(radius == 0 ? ideal : ideal.times(curve.at(theta) / radius))
                : Optional.empty();
    }

    @Override
    public Optional<Vec2> undistort(Vec2 distorted) {
        double radius = Math.sqrt(distorted.dot(distorted));
        double theta = curve.inverse(radius);
        return theta < Math.min(AHEAD, curve.end())
                ? Optional.of(radius == 0 ? distorted : distorted.times(Math.tan(theta) / radius))
                : Optional.empty();
    }

    /** Returns whether a distorted point is the image of a direction behind the image plane, or lies beyond those. */
    boolean isBehind(Vec2 distorted) {
        return distorted.dot(distorted) > horizon * horizon;
    }

    /** Returns where a direction of eye space lands, in normalized image coordinates. */
    Optional<Vec2> imageOf(Vec3 direction) {
        double sine = Math.hypot(direction.x(), direction.y());
        double theta = Math.atan2(sine, -direction.z());
        return theta < curve.end()
                ? Optional.of(new Vec2(direction.x(), -direction.y()).times(sine == 0 ? 0 : curve.at(theta) / sine))
                : Optional.empty();
    }

    Optional<Vec3> directionAt(Vec2 distorted) {
        double radius = Math.sqrt(distorted.dot(distorted));
        double theta = curve.inverse(radius);
        double scale = radius == 0 ? 0 : Math.sin(theta) / radius;
        return theta < curve.end()
                ? Optional.of(new Vec3(distorted.x() * scale, -distorted.y() * scale, -Math.cos(theta)))
                : Optional.empty();
    }
}
