package dev.mirante.projection;

import java.util.Arrays;
import java.util.List;

/** A complex number, with what it takes to find a polynomial's roots. */
record Complex(double re, double im) {
    private static final Complex ONE = new Complex(1, 0);
    private static final int ITERATIONS = 200;

    /** Returns the roots of 1 + c1 s + c2 s² + …, by Durand and Kerner's method on the monic polynomial in 1 / s. */
    static List<Complex> rootsOf(double[] coefficients) {
        int degree = coefficients.length;
        while (degree > 0 && coefficients[degree - 1] == 0) {
            degree--;
        }
        Complex[] roots = new Complex[degree];
        Arrays.setAll(roots, i -> new Complex(Math.cos(2 * i + 0.4), Math.sin(2 * i + 0.4)));
        for (int step = 0; step < ITERATIONS * degree; step++) {
            int i = step % degree;
            Complex value = ONE;
            Complex others = ONE;
            for (int j = 0; j < degree; j++) {
                value = value.times(roots[i]).minus(new Complex(-coefficients[j], 0));
                others = j == i ? others : others.times(roots[i].minus(roots[j]));
            }
            roots[i] = others.abs() > 0 ? roots[i].minus(value.over(others)) : roots[i];
        }
        return Arrays.stream(roots).map(ONE::over).toList();
    }

    Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    double abs() {
        return Math.hypot(re, im);
    }

    private Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    private Complex over(Complex z) {
        double norm = z.re * z.re + z.im * z.im;
        return times(new Complex(z.re / norm, -z.im / norm));
    }
}
