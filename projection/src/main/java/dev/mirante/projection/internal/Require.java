package dev.mirante.projection.internal;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;

/** Checks of arguments, whose messages name the parameter and print its value. NaN passes none of them. */
public final class Require {
    private Require() {}

    /** Checks that a number is finite. */
    public static double finite(String name, double value) {
        return that(Double.isFinite(value), name, value, "be finite");
    }

    /** Checks that a vector is finite. */
    public static Vec3 finite(String name, Vec3 value) {
        if (!value.isFinite()) {
            throw new IllegalArgumentException(name + " " + value + " must be finite");
        }
        return value;
    }

    /** Checks that a number is finite and above zero. */
    public static double positive(String name, double value) {
        return that(value > 0 && Double.isFinite(value), name, value, "be finite and greater than 0");
    }

    /** Checks that a vector has a direction, and returns that at unit length. */
    public static Vec3 direction(String name, Vec3 value) {
        if (finite(name, value).length() == 0) {
            throw new IllegalArgumentException(name + " " + value + " must not be zero");
        }
        return value.normalized();
    }

    /** Checks that one number is below another. */
    public static void less(String lowName, double low, String highName, double high) {
        if (!(low < high)) {
            throw new IllegalArgumentException(
                    lowName + " (" + low + ") must be less than " + highName + " (" + high + ")");
        }
    }

    /** Checks the depth range of rays that leave the eye: 0 &lt; near &lt; far, and far may be infinite. */
    public static void depthFromEye(double near, double far) {
        less("near", positive("near", near), "far", far);
    }

    /** Checks the depth range of parallel projectors: finite and in order, of either sign. */
    public static void parallelDepth(double near, double far) {
        that(Double.isFinite(far), "far", far, "be finite in a parallel projection");
        less("near", finite("near", near), "far", far);
    }

    /** Checks a field of view that a plane can hold. */
    public static Angle planarFieldOfView(String name, Angle angle) {
        double degrees = angle.inDegrees();
        that(degrees > 0 && degrees < 180, name, degrees, "be greater than 0 and less than 180 degrees");
        return angle;
    }

    /** Checks any condition on a number. The rule completes the sentence "it must ...". */
    public static double that(boolean holds, String name, double value, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(name + " (" + value + ") must " + rule);
        }
        return value;
    }
}
