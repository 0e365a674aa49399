package dev.mirante.raster.shade;

import java.util.Arrays;

/**
 * Raises numbers from 0 to 1 to a power with squares and square roots, which vectorize where {@code Math.pow} does not.
 * The exponent is rounded to eight significant bits, which changes no result by more than 0.002.
 */
final class Power {
    private static final int SIGNIFICANT_BITS = 8;

    /** Results are kept above this, since arithmetic on the subnormal numbers further down is slow. */
    private static final double LEAST = 1e-15;

    private final float[] product = new float[Batch.CAPACITY];
    private double lastExponent;
    private float leastBase;

    /** Returns an array of the powers, for an exponent of 1/2 or more. The bases are lost. */
    float[] of(float[] bases, double exponent, int n) {
        if (exponent != lastExponent) {
            lastExponent = exponent;
            leastBase = (float) Math.pow(LEAST, 1 / exponent);
        }
        int shift = Math.getExponent(exponent) + 1 - SIGNIFICANT_BITS;
        int digits = (int) Math.round(Math.scalb(exponent, -shift));
        shift += Integer.numberOfTrailingZeros(digits);
        digits >>= Integer.numberOfTrailingZeros(digits);

        // Now the exponent is digits times 2 to the shift, and the digits are odd.
        raiseTo(bases, leastBase, n);
        for (; shift < 0; shift++) {
            takeRoots(bases, n);
        }
        for (; shift >= 2; shift -= 2) {
            squareTwice(bases, n);
        }
        if (shift == 1) {
            Lanes.multiply(bases, bases, n);
        }
        return digits == 1 ? bases : byDigits(bases, digits, n);
    }

    private float[] byDigits(float[] bases, int digits, int n) {
        Arrays.fill(product, 0, n, 1);
        for (int bit = Integer.highestOneBit(digits); bit > 0; bit >>= 1) {
            if ((digits & bit) != 0) {
                squareAndMultiply(bases, n);
            } else {
                Lanes.multiply(product, product, n);
            }
        }
        return product;
    }

    private static void raiseTo(float[] values, float least, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Lanes.positive(values[i] - least) + least;
        }
    }

    private static void takeRoots(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Lanes.sqrt(values[i]);
        }
    }

    private static void squareTwice(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            float square = values[i] * values[i];
            values[i] = square * square;
        }
    }

    private void squareAndMultiply(float[] bases, int n) {
        for (int i = 0; i < n; i++) {
            product[i] = product[i] * product[i] * bases[i];
        }
    }
}
