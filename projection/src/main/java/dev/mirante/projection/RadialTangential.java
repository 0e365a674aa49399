package dev.mirante.projection;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat3;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The model of Brown and Conrady, with OpenCV's rational radial term, thin prism and tilted sensor. */
final class RadialTangential extends Distortion {
    /** The tangent of 89.99°: no lens of this model sees so far out. */
    private static final double LIMIT = 5730;

    private static final int MOST_ITERATIONS = 50;
    private static final int MOST_HALVINGS = 20;
    private static final double CONVERGED = 1e-14;

    private final RadialCurve curve;
    private final double p1;
    private final double p2;

    /** The thin prism's shift per r² and per r⁴. */
    private final Vec2 prism2;

    private final Vec2 prism4;

    /** The homography onto the tilted sensor and back, unless it is not tilted. */
    private final @Nullable Mat3 tilt;

    private final @Nullable Mat3 untilt;

    RadialTangential(double[] coefficients) {
        super("distortion", coefficients);
        double[] c = Arrays.copyOf(coefficients, 14);
        this.curve = new RadialCurve(new double[] {c[0], c[1], c[4]}, new double[] {c[5], c[6], c[7]}, LIMIT);
        this.p1 = c[2];
        this.p2 = c[3];
        this.prism2 = new Vec2(c[8], c[10]);
        this.prism4 = new Vec2(c[9], c[11]);
        this.tilt = c[12] == 0 && c[13] == 0 ? null : tiltOf(c[12], c[13]);
        this.untilt = tilt == null ? null : tilt.inverse();
    }

    @Override
    public Optional<Vec2> distort(Vec2 ideal) {
        if (!isUnfolded(ideal)) {
            return Optional.empty();
        }
        double gain = curve.exactGain(ideal.dot(ideal));
        return through(tilt, Double.isFinite(gain) ? apply(ideal, gain) : apply(ideal));
    }

    @Override
    public Optional<Vec2> undistort(Vec2 distorted) {
        return through(untilt, distorted).flatMap(this::solve);
    }

    private static Mat3 tiltOf(double tauX, double tauY) {
        Require.that(Math.abs(tauX) < Math.PI / 2, "tauX", tauX, "be less than a right angle, in radians");
        Require.that(Math.abs(tauY) < Math.PI / 2, "tauY", tauY, "be less than a right angle, in radians");
        Mat3 turn = Transforms.rotation(Vec3.Y, Angle.radians(-tauY))
                .times(Transforms.rotation(Vec3.X, Angle.radians(-tauX)))
                .linear();
        Vec3 axis = turn.column(2);
        return Mat3.ofRows(new Vec3(axis.z(), 0, -axis.x()), new Vec3(0, axis.z(), -axis.y()), Vec3.Z)
                .times(turn);
    }

    /** A point that a homography takes past its horizon has no image. */
    private static Optional<Vec2> through(@Nullable Mat3 homography, Vec2 point) {
        if (homography == null) {
            return Optional.of(point);
        }
        Vec3 image = homography.times(new Vec3(point.x(), point.y(), 1));
        return image.z() > 0 ? Optional.of(new Vec2(image.x() / image.z(), image.y() / image.z())) : Optional.empty();
    }

    /** Newton's method, from the exact inverse of the radial part. OpenCV's fixed-point iteration can diverge. */
    private Optional<Vec2> solve(Vec2 distorted) {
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
                break;
            }
            ideal = better.get();
        }
        // Near a pole of the rational term, rounding can stop the descent a little short.
        return apply(ideal).distanceTo(distorted) <= 1e3 * tolerance ? Optional.of(ideal) : Optional.empty();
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
        return apply(ideal, curve.gain(ideal.dot(ideal)));
    }

    private Vec2 apply(Vec2 ideal, double gain) {
        double x = ideal.x();
        double y = ideal.y();
        double s = x * x + y * y;
        return new Vec2(
                x * gain + 2 * p1 * x * y + p2 * (s + 2 * x * x) + s * (prism2.x() + s * prism4.x()),
                y * gain + p1 * (s + 2 * y * y) + 2 * p2 * x * y + s * (prism2.y() + s * prism4.y()));
    }

    private Jacobian jacobian(Vec2 ideal) {
        double x = ideal.x();
        double y = ideal.y();
        double s = x * x + y * y;
        double gain = curve.gain(s);
        double slope = 2 * curve.gainSlope(s);
        double mixed = slope * x * y + 2 * p1 * x + 2 * p2 * y;
        double prismX = 2 * (prism2.x() + 2 * s * prism4.x());
        double prismY = 2 * (prism2.y() + 2 * s * prism4.y());
        return new Jacobian(
                gain + slope * x * x + 2 * p1 * y + 6 * p2 * x + prismX * x,
                mixed + prismX * y,
                mixed + prismY * x,
                gain + slope * y * y + 6 * p1 * y + 2 * p2 * x + prismY * y);
    }

    /** The matrix of derivatives, row by row. */
    private record Jacobian(double xx, double xy, double yx, double yy) {
        double determinant() {
            return xx * yy - xy * yx;
        }

        Vec2 solve(Vec2 v) {
            return new Vec2(yy * v.x() - xy * v.y(), xx * v.y() - yx * v.x()).times(1 / determinant());
        }
    }
}
