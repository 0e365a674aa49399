package dev.mirante.core.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The scales of ISO 5455, which are 1, 2 and 5 times a power of ten. */
final class Scales {
    private static final int[] STEPS = {5, 2, 1};

    /** Twelve decades, which is more than any search goes through. */
    private static final int COUNT = 36;

    private Scales() {}

    /** Returns the standard scales from a limit downwards. */
    static DoubleStream downFrom(double limit) {
        int decade = (int) Math.floor(Math.log10(limit)) + 1;
        return IntStream.range(0, COUNT)
                .mapToDouble(
                        i -> BigDecimal.valueOf(STEPS[i % 3], i / 3 - decade).doubleValue())
                .filter(scale -> scale <= limit);
    }

    static String text(double scale) {
        return scale >= 1 ? number(scale) + ":1" : "1:" + number(1 / scale);
    }

    /** Writes a number to a hundredth, or to four digits if that is finer. */
    private static String number(double value) {
        int digits = value > 0 ? Math.max(4, (int) Math.floor(Math.log10(value)) + 3) : 1;
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
