package dev.mirante.core.features;

/** A small linear problem of least squares. An unknown that no equation has comes out as 0. */
final class LeastSquares {
    private final int size;

    /** The normal equations, each with its right side at the end. */
    private final double[][] rows;

    LeastSquares(int size) {
        this.size = size;
        rows = new double[size][size + 1];
    }

    void add(double value, double... factors) {
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                rows[i][j] += factors[i] * factors[j];
            }
            rows[i][size] += factors[i] * value;
        }
    }

    /** The equations are symmetric and, with a little damping, positive definite, so they need no pivoting. */
    double[] solve() {
        for (int i = 0; i < size; i++) {
            rows[i][i] = rows[i][i] == 0 ? 1 : rows[i][i] * (1 + 1e-13);
        }
        for (int i = 0; i < size; i++) {
            for (int below = i + 1; below < size; below++) {
                double factor = rows[i][below] / rows[i][i];
                for (int j = below; j <= size; j++) {
                    rows[below][j] -= factor * rows[i][j];
                }
            }
        }
        double[] unknowns = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double rest = rows[i][size];
            for (int j = i + 1; j < size; j++) {
                rest -= rows[i][j] * unknowns[j];
            }
            unknowns[i] = rest / rows[i][i];
        }
        return unknowns;
    }
}
