package dev.mirante.capture.files;

import dev.mirante.core.internal.Checks;
import dev.mirante.projection.Viewport;

/** Reads the numbers of a file, with messages that quote them. */
final class Numbers {
    private Numbers() {}

    static double finite(String text) {
        try {
            double value = Double.parseDouble(text);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // The message below serves both faults.
        }
        throw new IllegalArgumentException(
                "'" + text.substring(0, Math.min(40, text.length())) + "' is not a finite number");
    }

    static long whole(String text) {
        double value = finite(text);
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException(text + " is not a whole number");
        }
        return (long) value;
    }

    static Viewport size(double width, double height) {
        return Viewport.of((int) Math.round(Checks.within("the width", width, 1, 1e9)), (int)
                Math.round(Checks.within("the height", height, 1, 1e9)));
    }
}
