package dev.mirante.math;

import org.jspecify.annotations.Nullable;

/** An angle that carries its unit. The sine and cosine of a multiple of 90° are exactly 0, 1 or -1. */
public final class Angle implements Comparable<Angle> {
    /** No turn. */
    public static final Angle ZERO = new Angle(0);

    private final double degrees;

    private Angle(double degrees) {
        if (!Double.isFinite(degrees)) {
            throw new IllegalArgumentException("an angle must be finite, not " + degrees);
        }
        this.degrees = degrees + 0.0;
    }

    /** Returns the angle of so many degrees. */
    public static Angle degrees(double degrees) {
        return new Angle(degrees);
    }

    /** Returns the angle of so many radians. */
    public static Angle radians(double radians) {
        return new Angle(Math.toDegrees(radians));
    }

    /** Returns the angle from the x axis to the point (x, y), from -180° to 180°. */
    public static Angle atan2(double y, double x) {
        return radians(Math.atan2(y, x));
    }

    /** Returns this angle in degrees. */
    public double inDegrees() {
        return degrees;
    }

    /** Returns this angle in radians. */
    public double inRadians() {
        return Math.toRadians(degrees);
    }

    /** Returns the sum. */
    public Angle plus(Angle other) {
        return new Angle(degrees + other.degrees);
    }

    /** Returns the difference. */
    public Angle minus(Angle other) {
        return new Angle(degrees - other.degrees);
    }

    /** Returns this angle scaled. */
    public Angle times(double factor) {
        return new Angle(degrees * factor);
    }

    /** Returns the same turn the other way. */
    public Angle negated() {
        return new Angle(-degrees);
    }

    /** Returns the same direction as an angle from -180° to 180°. */
    public Angle wrapped() {
        return new Angle(Math.IEEEremainder(degrees, 360));
    }

    /** Returns the sine. */
    public double sin() {
        return sinAfterQuarterTurns(0);
    }

    /** Returns the cosine. */
    public double cos() {
        return sinAfterQuarterTurns(1);
    }

    /** Returns the tangent, which is infinite at odd multiples of 90°. */
    public double tan() {
        return sin() / cos();
    }

    /** Taking off quarter turns is exact in degrees and not in radians, so it comes before the conversion. */
    private double sinAfterQuarterTurns(int added) {
        double turn = Math.IEEEremainder(degrees, 360);
        int quarters = (int) Math.rint(turn / 90);
        double rest = Math.toRadians(turn - 90.0 * quarters);
        return switch ((quarters + added) & 3) {
            case 0 -> Math.sin(rest);
            case 1 -> Math.cos(rest);
            case 2 -> 0.0 - Math.sin(rest);
            default -> -Math.cos(rest);
        };
    }

    @Override
    public int compareTo(Angle other) {
        return Double.compare(degrees, other.degrees);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Angle angle && compareTo(angle) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(degrees);
    }

    @Override
    public String toString() {
        return degrees + "°";
    }
}
