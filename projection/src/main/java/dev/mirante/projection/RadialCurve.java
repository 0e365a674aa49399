package dev.mirante.projection;

import java.util.List;

/**
 * The curve r · (1 + a1 r² + a2 r⁴ + …) / (1 + b1 r² + …), from 0 to where it stops rising. On that stretch it has an
 * inverse. A pole and a zero that nearly cancel do not stop it: a {@link Bridge} takes it across.
 */
final class RadialCurve {
    private static final int SCAN_STEPS = 4096;
    private static final int MOST_ITERATIONS = 100;

    private final double[] numerator;
    private final double[] denominator;
    private final Bridge[] bridges;
    private final double end;

    /** Takes the coefficients of r², r⁴ and so on, and the greatest r that could matter. */
    RadialCurve(double[] numerator, double[] denominator, double limit) {
        this.numerator = numerator;
        this.denominator = denominator;
        List<Bridge> found = Bridge.over(numerator, denominator, r -> r * exactGain(r * r), this::exactSlope);
        this.bridges = found.toArray(Bridge[]::new);
        this.end = firstTurn(limit);
    }

    /** Returns the greatest r up to which the curve rises. */
    double end() {
        return end;
    }

    /** Returns the curve over r, as a function of s = r². */
    double gain(double s) {
        for (Bridge bridge : bridges) {
            if (bridge.holds(Math.sqrt(s))) {
                return bridge.at(Math.sqrt(s)) / Math.sqrt(s);
            }
        }
        return exactGain(s);
    }

    /** Returns the gain by the formula alone, with no bridges. */
    double exactGain(double s) {
        return polynomial(numerator, s) / polynomial(denominator, s);
    }

    /** Returns the derivative of the gain by s. */
    double gainSlope(double s) {
        for (Bridge bridge : bridges) {
            if (bridge.holds(Math.sqrt(s))) {
                return (bridge.slopeAt(Math.sqrt(s)) - gain(s)) / (2 * s);
            }
        }
        return exactGainSlope(s);
    }

    double at(double r) {
        return r * gain(r * r);
    }

    /** Returns the r at which the curve has a value, or the end if it never gets so high: Newton's method, bracketed. */
    double inverse(double value) {
        if (value >= at(end)) {
            return end;
        }
        double low = 0;
        double high = end;
        double r = Math.min(value, end / 2);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double excess = at(r) - value;
            double step = excess / slope(r);
            if (Math.abs(step) <= 1e-9 * r) {
                return r - step; // Convergence is quadratic, so this last step leaves only rounding.
            }
            low = excess < 0 ? r : low;
            high = excess > 0 ? r : high;
            r = r - step > low && r - step < high ? r - step : Math.min((low + high) / 2, 2 * low + 1);
        }
        return r;
    }

    private double slope(double r) {
        return gain(r * r) + 2 * r * r * gainSlope(r * r);
    }

    private double exactGainSlope(double s) {
        return (derivative(numerator, s) - exactGain(s) * derivative(denominator, s)) / polynomial(denominator, s);
    }

    private double exactSlope(double r) {
        return exactGain(r * r) + 2 * r * r * exactGainSlope(r * r);
    }

    /** The denominator may change its sign under a bridge, and nowhere else. */
    private boolean rises(double r) {
        double sign = 1;
        for (Bridge bridge : bridges) {
            if (bridge.holds(r)) {
                return true;
            }
            sign = r >= bridge.to() ? polynomial(denominator, bridge.to() * bridge.to()) : sign;
        }
        return sign * polynomial(denominator, r * r) > 0 && slope(r) > 0;
    }

    /** Steps evenly in angle, so that the steps are finest where real lenses turn. */
    private double firstTurn(double limit) {
        double rising = 0;
        for (int i = 1; i <= SCAN_STEPS; i++) {
            double next = Math.min(limit, Math.tan(Math.atan(limit) * i / SCAN_STEPS));
            if (!rises(next)) {
                return turnBetween(rising, next);
            }
            rising = next;
        }
        return rising;
    }

    private double turnBetween(double rising, double falling) {
        double low = rising;
        double high = falling;
        for (int i = 0; i < 40; i++) {
            double middle = (low + high) / 2;
            if (rises(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double polynomial(double[] coefficients, double s) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = (sum + coefficients[i]) * s;
        }
        return 1 + sum;
    }

    private static double derivative(double[] coefficients, double s) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * s + (i + 1) * coefficients[i];
        }
        return sum;
    }
}
