package dev.mirante.raster.shade;

import dev.mirante.math.Vec3;
import dev.mirante.raster.kernel.Triples;

/**
 * Arithmetic on the first n values of arrays, with the result in the first argument. Each loop is kept short and free of
 * branches, since only such loops are vectorized by the JIT.
 */
final class Lanes {
    /** Added to a squared length, so that a zero vector stays zero when it is normalized. */
    static final float TINY = 1e-30f;

    private Lanes() {}

    /** Returns the greater of a value and zero, more quickly than {@code Math.max}, which must order NaN and -0. */
    static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }

    static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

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

    static void multiply(Triples a, float[] b, int n) {
        multiply(a.x, b, n);
        multiply(a.y, b, n);
        multiply(a.z, b, n);
    }

    static void multiplyScaled(float[] a, float[] b, float scale, int n) {
        for (int i = 0; i < n; i++) {
            a[i] *= b[i] * scale;
        }
    }

    static void setLinear(float[] a, float[] b, float scale, float offset, int n) {
        for (int i = 0; i < n; i++) {
            a[i] = b[i] * scale + offset;
        }
    }

    static void addScaled(float[] a, float[] b, float scale, int n) {
        for (int i = 0; i < n; i++) {
            a[i] += b[i] * scale;
        }
    }

    static void addProduct(float[] a, float[] b, float[] c, float scale, int n) {
        for (int i = 0; i < n; i++) {
            a[i] += b[i] * c[i] * scale;
        }
    }

    static void clamp(float[] a, float least, float most, int n) {
        for (int i = 0; i < n; i++) {
            a[i] = Math.min(Math.max(a[i], least), most);
        }
    }

    static void dot(float[] out, Triples a, Triples b, int n) {
        float[] ax = a.x;
        float[] ay = a.y;
        float[] az = a.z;
        float[] bx = b.x;
        float[] by = b.y;
        float[] bz = b.z;
        for (int i = 0; i < n; i++) {
            out[i] = ax[i] * bx[i] + ay[i] * by[i] + az[i] * bz[i];
        }
    }

    static void dot(float[] out, Triples a, Vec3 b, float scale, int n) {
        float[] ax = a.x;
        float[] ay = a.y;
        float[] az = a.z;
        float x = (float) b.x() * scale;
        float y = (float) b.y() * scale;
        float z = (float) b.z() * scale;
        for (int i = 0; i < n; i++) {
            out[i] = ax[i] * x + ay[i] * y + az[i] * z;
        }
    }

    /** Normalizes vectors, and leaves one over each one's former length in an array. */
    static void normalize(Triples a, float[] perLength, int n) {
        float[] x = a.x;
        float[] y = a.y;
        float[] z = a.z;
        for (int i = 0; i < n; i++) {
            perLength[i] = 1 / sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + TINY);
        }
        multiply(a, perLength, n);
    }
}
