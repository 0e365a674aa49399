package dev.mirante.effects;

/** Checks of single values, with messages that give the value and its range. */
final class Ranges {
    private Ranges() {}

    static double notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " (" + value + ") must be finite and not negative");
        }
        return value;
    }

    static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " (" + value + ") must be finite and positive");
        }
        return value;
    }

    static double within(String name, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " (" + value + ") must be from " + least + " to " + most);
        }
        return value;
    }
}
