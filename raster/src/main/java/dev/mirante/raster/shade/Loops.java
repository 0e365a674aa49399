package dev.mirante.raster.shade;

/** Arithmetic on the first n values of arrays, in place. The loops are short and free of branches, so they vectorize. */
final class Loops {
    private Loops() {}

    static void invert(float[] a, int n) {
        for (int i = 0; i < n; i++) {
            a[i] = 1 / a[i];
        }
    }

    static void multiply(float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            a[i] *= b[i];
        }
    }

    static void clampAndAdd(float[] a, float most, float offset, int n) {
        for (int i = 0; i < n; i++) {
            a[i] = Math.min(Math.max(a[i], 0), most) + offset;
        }
    }
}
