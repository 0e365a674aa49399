package dev.mirante.math;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The arithmetic that matrices of every size share, on n × n entries stored row by row. */
final class SquareMatrices {
    /** An entry that elimination cancels to this share of the terms that made it is rounding error: it is zero. */
    private static final double CANCELLED = 0x1p-48;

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

    /**
     * Inverts by Gauss-Jordan elimination with partial pivoting, or returns null for a singular matrix. Singularity is
     * judged by cancellation, not by the size of the determinant, so that scale and translation play no part in it.
     */
    static double @Nullable [] inverse(double[] m, int n) {
        double[][] rows = new double[n][2 * n];
        for (int row = 0; row < n; row++) {
            System.arraycopy(m, row * n, rows[row], 0, n);
            rows[row][n + row] = 1;
        }
        for (int column = 0; column < n; column++) {
            double[] pivotRow = raisePivot(rows, column);
            if (pivotRow[column] == 0) {
                return null;
            }
            for (int row = 0; row < n; row++) {
                if (row != column) {
                    eliminate(rows[row], pivotRow, column);
                }
            }
        }
        double[] inverse = new double[n * n];
        for (int i = 0; i < inverse.length; i++) {
            inverse[i] = rows[i / n][n + i % n] / rows[i / n][i / n];
            if (!Double.isFinite(inverse[i])) {
                return null;
            }
        }
        return inverse;
    }

    private static double[] raisePivot(double[][] rows, int column) {
        int best = column;
        for (int row = column + 1; row < rows.length; row++) {
            if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) {
                best = row;
            }
        }
        double[] pivotRow = rows[best];
        rows[best] = rows[column];
        rows[column] = pivotRow;
        return pivotRow;
    }

    private static void eliminate(double[] row, double[] pivotRow, int column) {
        double factor = row[column] / pivotRow[column];
        for (int i = column; i < row.length; i++) {
            double rest = row[i] - factor * pivotRow[i];
            row[i] = Math.abs(rest) <= CANCELLED * Math.abs(row[i]) ? 0 : rest;
        }
    }

    static String toString(double[] m, int n) {
        StringJoiner rows = new StringJoiner(", ", "[", "]");
        for (int row = 0; row < n; row++) {
            rows.add(Arrays.toString(Arrays.copyOfRange(m, row * n, row * n + n)));
        }
        return rows.toString();
    }
}
