package dev.mirante.backend.svg.format;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers alike in every locale, with no exponent and no negative zero. */
final class Decimals {
    private static final int PLACES = 4;
    private static final long UNIT = 10_000;

    private Decimals() {}

    /** Returns a number with four decimals. */
    static String fixed(double value) {
        if (Math.abs(value) > 1e14) {
            return new BigDecimal(value).setScale(PLACES, RoundingMode.HALF_UP).toPlainString();
        }
        long units = Math.round(Math.abs(value) * UNIT);
        String fraction = Long.toString(UNIT + units % UNIT).substring(1);
        return (value < 0 && units > 0 ? "-" : "") + units / UNIT + "." + fraction;
    }

    /** Returns a number to ten decimals at most, which is enough for bulges and for a small part in metres. */
    static String fine(double value) {
        return BigDecimal.valueOf(value)
                .setScale(10, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns a number without the zeros at its end. */
    static String brief(double value) {
        return new BigDecimal(fixed(value)).stripTrailingZeros().toPlainString();
    }
}
