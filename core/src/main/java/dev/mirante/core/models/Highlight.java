package dev.mirante.core.models;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Lookup;
import dev.mirante.core.graph.Scalar;
import java.util.List;

/**
 * Raises numbers from 0 to 1 to a power with squares and square roots, which vectorize where {@code Math.pow} does not.
 * The exponent is rounded to eight significant bits, which changes no result by more than 0.002.
 */
enum Highlight implements Lookup {
    POWER;

    private static final int SIGNIFICANT_BITS = 8;

    /** The logarithm of 1e-15. Results stay above that, since arithmetic on subnormal numbers is slow. */
    private static final double LEAST = -34.5;

    /** Returns a power, whose exponent is 1/2 or more and the same for all pixels. */
    static Scalar power(Scalar base, Scalar exponent) {
        Scalar least = Scalar.of(LEAST).over(exponent).exp();
        return POWER.of(List.of(), base.minus(least).positive().plus(least), exponent)
                .get(0);
    }

    /** The second is room to work in. */
    @Override
    public int results() {
        return 2;
    }

    @Override
    public void run(Image[] images, float[][] arguments, float[][] results, int n) {
        float exponent = arguments[1][0];
        int shift = Math.getExponent(exponent) + 1 - SIGNIFICANT_BITS;
        int digits = Math.round(Math.scalb(exponent, -shift));
        shift += Integer.numberOfTrailingZeros(digits);
        digits >>= Integer.numberOfTrailingZeros(digits);
        // Now the exponent is digits times 2 to the shift, and the digits are odd.
        float[] bases = results[digits == 1 ? 0 : 1];
        System.arraycopy(arguments[0], 0, bases, 0, n);
        for (; shift < 0; shift++) {
            takeRoots(bases, n);
        }
        for (; shift >= 2; shift -= 2) {
            squareTwice(bases, n);
        }
        if (shift == 1) {
            square(bases, n);
        }
        if (digits != 1) {
            byDigits(bases, digits, results[0], n);
        }
    }

    private static void byDigits(float[] bases, int digits, float[] product, int n) {
        System.arraycopy(bases, 0, product, 0, n);
        for (int bit = Integer.highestOneBit(digits) >> 1; bit > 0; bit >>= 1) {
            if ((digits & bit) != 0) {
                squareAndMultiply(product, bases, n);
            } else {
                square(product, n);
            }
        }
    }

    private static void takeRoots(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = (float) Math.sqrt(values[i]);
        }
    }

    private static void square(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= values[i];
        }
    }

    private static void squareTwice(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            float square = values[i] * values[i];
            values[i] = square * square;
        }
    }

    private static void squareAndMultiply(float[] product, float[] bases, int n) {
        for (int i = 0; i < n; i++) {
            product[i] = product[i] * product[i] * bases[i];
        }
    }

    @Override
    public String glsl() {
        return "vec4 $(float base, float exponent) { return vec4(pow(base, exponent)); }\n";
    }
}
