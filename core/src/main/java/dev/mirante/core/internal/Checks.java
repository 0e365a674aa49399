package dev.mirante.core.internal;

/** Checks of single values, with messages that give the value and its range. */
public final class Checks {
    private Checks() {}

    public static double notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " (" + value + ") must be finite and not negative");
        }
        return value;
    }

    public static double within(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    name + " (" + text(value) + ") must be from " + text(min) + " to " + text(max));
        }
        return value;
    }

    public static long positive(String name, long value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " (" + value + ") must be 1 or more");
        }
        return value;
    }

    /** Writes a number as people type it: whole ones without a fraction, and infinity as inf. */
    public static String text(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
