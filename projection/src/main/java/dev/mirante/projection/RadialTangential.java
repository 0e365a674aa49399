package dev.mirante.projection;

import dev.mirante.math.Vec2;
import java.util.Arrays;
import java.util.Optional;

/** The model of Brown and Conrady, with OpenCV's rational radial term. */
final class RadialTangential extends Distortion {
    /** The tangent of 89.99°: no lens of this model sees so far out. */
    private static final double LIMIT = 5730;

    private static final int MOST_ITERATIONS = 50;
    private static final int MOST_HALVINGS = 20;
    private static final double CONVERGED = 1e-14;

    private final RadialCurve curve;
    private final double p1;
    private final double p2;

    RadialTangential(double[] coefficients) {
        super("distortion", coefficients);
        double[] c = Arrays.copyOf(coefficients, 8);
        this.curve = new RadialCurve(new double[] {c[0], c[1], c[4]}, new double[] {c[5], c[6], c[7]}, LIMIT);
        this.p1 = c[2];
        this.p2 = c[3];
    }

    @Override
    public Optional<Vec2> distort(Vec2 ideal) {
        return isUnfolded(ideal) ? Optional.of(apply(ideal)) : Optional.empty();
    }

    /** Newton's method, from the exact inverse of the radial part. OpenCV's fixed-point iteration can diverge. */
    @Override
    public Optional<Vec2> undistort(Vec2 distorted) {
        double radius = Math.sqrt(distorted.dot(distorted));
        Vec2 ideal = radius == 0 ? distorted : distorted.times(curve.inverse(radius) / radius);
        for (int i = 0; i < MOST_ITERATIONS && !isUnfolded(ideal); i++) {
            ideal = ideal.times(0.9);
        }
        double tolerance = CONVERGED * (1 + radius);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Vec2 error = apply(ideal).minus(distorted);
            if (error.dot(error) <= tolerance * tolerance) {
                return Optional.of(ideal);
            }
            Optional<Vec2> better = improved(ideal, error, distorted);
            if (better.isEmpty()) {
                // Near a pole of the rational term, rounding can stop the descent a little short.
                return error.length() <= 1e3 * tolerance ? Optional.of(ideal) : Optional.empty();
            }
            ideal = better.get();
        }
        return Optional.empty();
    }

    /** Takes as much of a Newton step as stays on this side of the fold and lessens the error. */
    private Optional<Vec2> improved(Vec2 ideal, Vec2 error, Vec2 distorted) {
        Vec2 step = jacobian(ideal).solve(error);
        for (int i = 0; i < MOST_HALVINGS; i++) {
            Vec2 candidate = ideal.minus(step);
            Vec2 rest = apply(candidate).minus(distorted);
            if (rest.dot(rest) < error.dot(error) && isUnfolded(candidate)) {
                return Optional.of(candidate);
            }
            step = step.times(0.5);
        }
        return Optional.empty();
    }

    private boolean isUnfolded(Vec2 ideal) {
        Jacobian jacobian = jacobian(ideal);
        return ideal.dot(ideal) < curve.end() * curve.end() && jacobian.xx() > 0 && jacobian.determinant() > 0;
    }

    private Vec2 apply(Vec2 ideal) {
        double x = ideal.x();
        double y = ideal.y();
        double s = x * x + y * y;
        double gain = curve.gain(s);
        return new Vec2(
                x * gain + 2 * p1 * x * y + p2 * (s + 2 * x * x), y * gain + p1 * (s + 2 * y * y) + 2 * p2 * x * y);
    }

    private Jacobian jacobian(Vec2 ideal) {
        double x = ideal.x();
        double y = ideal.y();
        double gain = curve.gain(x * x + y * y);
        double slope = 2 * curve.gainSlope(x * x + y * y);
        return new Jacobian(
                gain + slope * x * x + 2 * p1 * y + 6 * p2 * x,
                slope * x * y + 2 * p1 * x + 2 * p2 * y,
                gain + slope * y * y + 6 * p1 * y + 2 * p2 * x);
    }

    /** The matrix of derivatives, which is symmetric. */
    private record Jacobian(double xx, double xy, double yy) {
        double determinant() {
            return xx * yy - xy * xy;
        }

        Vec2 solve(Vec2 v) {
            return new Vec2(yy * v.x() - xy * v.y(), xx * v.y() - xy * v.x()).times(1 / determinant());
        }
    }
}
