package dev.mirante.math;

import java.util.Arrays;
import java.util.StringJoiner;

/** The arithmetic that matrices of every size share, on n × n entries stored row by row. */
final class SquareMatrices {
    private SquareMatrices() {}

    /** Checks that the entries are finite and turns negative zeros into zeros, in place. */
    static double[] checked(double[] entries, int n) {
        for (int i = 0; i < entries.length; i++) {
            if (!Double.isFinite(entries[i])) {
                throw new IllegalArgumentException("a matrix must be finite, not " + toString(entries, n));
            }
            entries[i] += 0.0;
        }
        return entries;
    }

    static double[] product(double[] a, double[] b, int n) {
        double[] product = new double[n * n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                double sum = 0;
                for (int k = 0; k < n; k++) {
                    sum += a[row * n + k] * b[k * n + column];
                }
                product[row * n + column] = sum;
            }
        }
        return product;
    }

    static double[] transposed(double[] m, int n) {
        double[] transposed = new double[n * n];
        for (int i = 0; i < transposed.length; i++) {
            transposed[i] = m[i % n * n + i / n];
        }
        return transposed;
    }

    static String toString(double[] m, int n) {
        StringJoiner rows = new StringJoiner(", ", "[", "]");
        for (int row = 0; row < n; row++) {
            rows.add(Arrays.toString(Arrays.copyOfRange(m, row * n, row * n + n)));
        }
        return rows.toString();
    }
}
