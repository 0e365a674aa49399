package dev.mirante.math;

import org.jspecify.annotations.Nullable;

/**
 * Inversion by Gauss-Jordan elimination with partial pivoting. Each entry carries a running bound on its rounding
 * error (Wilkinson), and a pivot no greater than its error is zero. Unlike a test of the determinant, this judges a
 * matrix the same at every scale and every distance from the origin.
 */
final class GaussJordan {
    /** The relative error assumed of the entries, which are mostly products of a few transforms themselves. */
    private static final double ROUNDING = 0x1p-49;

    private final int n;
    /** The matrix, with the identity to its right. */
    private final double[][] rows;

    private final double[][] errors;

    private GaussJordan(double[] rowMajor, int n) {
        this.n = n;
        rows = new double[n][2 * n];
        errors = new double[n][n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                rows[row][column] = rowMajor[row * n + column];
                errors[row][column] = ROUNDING * Math.abs(rows[row][column]);
            }
            rows[row][n + row] = 1;
        }
    }

    /** Returns the inverse of n × n entries stored row by row, or null if there is none. */
    static double @Nullable [] inverse(double[] rowMajor, int n) {
        return new GaussJordan(rowMajor, n).solve();
    }

    private double @Nullable [] solve() {
        for (int column = 0; column < n; column++) {
            if (!raisePivot(column)) {
                return null;
            }
            for (int row = 0; row < n; row++) {
                if (row != column) {
                    eliminate(row, column);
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

    private boolean raisePivot(int column) {
        int best = -1;
        double greatest = 0;
        for (int row = column; row < n; row++) {
            double size = Math.abs(rows[row][column]);
            if (size > greatest && size > errors[row][column]) {
                best = row;
                greatest = size;
            }
        }
        if (best > column) {
            swap(rows, best, column);
            swap(errors, best, column);
        }
        return best >= 0;
    }

    private void eliminate(int row, int column) {
        double[] pivotRow = rows[column];
        double factor = rows[row][column] / pivotRow[column];
        double factorError =
                (errors[row][column] + Math.abs(factor) * errors[column][column]) / Math.abs(pivotRow[column]);
        for (int i = column + 1; i < n; i++) {
            errors[row][i] += Math.abs(factor) * errors[column][i] + factorError * Math.abs(pivotRow[i]);
        }
        for (int i = column + 1; i < 2 * n; i++) {
            rows[row][i] -= factor * pivotRow[i];
        }
    }

    private static void swap(double[][] rows, int a, int b) {
        double[] row = rows[a];
        rows[a] = rows[b];
        rows[b] = row;
    }
}
