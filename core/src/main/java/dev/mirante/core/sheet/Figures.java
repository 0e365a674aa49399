package dev.mirante.core.sheet;

import dev.mirante.core.scene.Scene;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/**
 * How a sheet writes the model's lengths.
 *
 * @param unit the unit that it states them in
 * @param modelUnit the millimetres of a unit of the model
 * @param noise how far rounding may have moved the model's vertices, in its own unit. No finer digit is written
 */
record Figures(Sheet.Unit unit, double modelUnit, double noise) {
    private static final double INCH = 25.4;

    /** Returns the millimetres of a model's unit: those asked for, or else those that its file states, or else 1. */
    static double unitOf(Scene scene, OptionalDouble asked) {
        return asked.orElse(1000 * scene.metersPerUnit().orElse(0.001));
    }

    double value(double length) {
        return length * modelUnit / (unit == Sheet.Unit.INCH ? INCH : 1);
    }

    /** Writes millimetres to a hundredth and inches to a thousandth, or to four digits if that is finer. */
    String text(double length) {
        double value = value(length);
        int fewest = unit == Sheet.Unit.INCH ? 3 : 2;
        int decimals = value == 0 ? 0 : Math.max(fewest, 3 - (int) Math.floor(Math.log10(Math.abs(value))));
        if (noise > 0) {
            decimals = Math.min(decimals, Math.max(fewest, (int) Math.floor(-Math.log10(2 * value(noise)))));
        }
        return rounded(value, decimals);
    }

    String diameter(double radius) {
        return "Ø" + text(2 * radius);
    }

    static String angle(double degrees) {
        return rounded(degrees, 1) + "°";
    }

    /** Returns what stands before the size of several things that are alike. */
    static String count(int count) {
        return count > 1 ? count + "× " : "";
    }

    private static String rounded(double value, int decimals) {
        return new BigDecimal(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
