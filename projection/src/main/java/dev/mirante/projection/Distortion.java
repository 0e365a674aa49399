package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.projection.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of OpenCV's models of lens distortion, on normalized image coordinates (x / z, y / z).
 *
 * <p>A fitted polynomial turns back on itself at some angle, beyond which OpenCV folds distant directions into the
 * picture. Here the lens ends at that angle, so {@link #distort} and {@link #undistort} are true inverses.
 *
 * <p>A fit of the rational model often has a pole and a zero that nearly cancel, and the lens goes on beyond them.
 * {@link #distort} is OpenCV's formula even there. In a ring of a few pixels about them that has no inverse, and
 * {@link #undistort} passes smoothly from one side to the other.
 */
public abstract sealed class Distortion permits RadialTangential, KannalaBrandt {
    private final List<Double> coefficients;

    Distortion(String name, double[] coefficients) {
        this.coefficients = Arrays.stream(coefficients)
                .mapToObj(value -> Require.finite(name, value))
                .toList();
    }

    /**
     * Returns the model of {@code cv::calibrateCamera}, from 4, 5, 8, 12 or 14 of its coefficients: k1, k2, p1, p2; k3;
     * k4, k5, k6; the thin prism's s1, s2, s3, s4; and the sensor's tilt τx, τy in radians.
     */
    public static Distortion radialTangential(double... coefficients) {
        int count = coefficients.length;
        if (!List.of(4, 5, 8, 12, 14).contains(count)) {
            throw new IllegalArgumentException(
                    "distortion is k1,k2,p1,p2[,k3[,k4,k5,k6[,s1,s2,s3,s4[,tx,ty]]]]: 4, 5, 8, 12 or 14 numbers, not "
                            + count);
        }
        return new RadialTangential(coefficients);
    }

    /** Returns the model of {@code cv::fisheye} (Kannala and Brandt, 2006), from k1, k2, k3 and k4. */
    public static Distortion fisheye(double... coefficients) {
        if (coefficients.length != 4) {
            throw new IllegalArgumentException("fisheye is k1,k2,k3,k4: 4 numbers, not " + coefficients.length);
        }
        return new KannalaBrandt(coefficients);
    }

    /** Returns whether this is the fisheye model. */
    public final boolean isFisheye() {
        return this instanceof KannalaBrandt;
    }

    /** Returns the coefficients, as they were given. */
    public final List<Double> coefficients() {
        return coefficients;
    }

    /** Returns where the lens puts an ideal point, or nothing beyond the angle at which the model ends. */
    public abstract Optional<Vec2> distort(Vec2 ideal);

    /** Returns the ideal point that the lens puts somewhere, to the last digits, or nothing if there is none. */
    public abstract Optional<Vec2> undistort(Vec2 distorted);

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Distortion distortion
                && isFisheye() == distortion.isFisheye()
                && coefficients.equals(distortion.coefficients);
    }

    @Override
    public final int hashCode() {
        return coefficients.hashCode();
    }

    @Override
    public final String toString() {
        return (isFisheye() ? "fisheye" : "distortion") + coefficients;
    }
}
