package dev.mirante.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A cubic that carries a radial curve over a pole and a zero that nearly cancel. A fit of OpenCV's rational model has
 * more freedom than a lens needs, and often spends it on such a pair. The curve is good on both sides of it, and runs
 * to infinity and back within a pixel or two.
 *
 * @param from the radius at which it leaves the curve
 * @param to the radius at which it joins it again
 * @param start the curve's value at {@code from}
 * @param rise how much the curve gains on the way
 * @param startSlope the curve's slope at {@code from}
 * @param endSlope its slope at {@code to}
 */
record Bridge(double from, double to, double start, double rise, double startSlope, double endSlope) {
    /** A pole and a zero are a pair if they differ by less than this share. */
    private static final double PAIRED = 0.02;

    /** The slopes at a bridge's ends may differ from its mean slope by this share, which shows no ring. */
    private static final double BEND = 0.3;

    /** Where no bridge is as straight as that, one that bends by this much still rises all the way. */
    private static final double MOST_BEND = 0.9;

    /** A bridge reaches at most this share of its radius to each side. */
    private static final double WIDEST = 0.25;

    private static final double WIDENING = 1.2;

    /** The radii between which some poles lie, and the least width that clears their zeros. */
    private record Gap(double low, double high, double width) {}

    /** Returns, in order, the bridges for a curve, from the coefficients of its numerator and denominator. */
    static List<Bridge> over(
            double[] numerator, double[] denominator, DoubleUnaryOperator curve, DoubleUnaryOperator slope) {
        List<Gap> gaps = gaps(numerator, denominator);
        List<Bridge> bridges = new ArrayList<>();
        for (int first = 0; first < gaps.size(); ) {
            double floor =
                    bridges.isEmpty() ? 0 : bridges.get(bridges.size() - 1).to();
            Optional<Bridge> bridge = Optional.empty();
            int last = first;
            // Pairs that are too close for a bridge each share one.
            for (; last < gaps.size() && bridge.isEmpty(); last++) {
                Gap gap = new Gap(
                        gaps.get(first).low(),
                        gaps.get(last).high(),
                        Math.max(gaps.get(first).width(), gaps.get(last).width()));
                double ceiling = last + 1 < gaps.size()
                        ? (gap.high() + gaps.get(last + 1).low()) / 2
                        : Double.POSITIVE_INFINITY;
                bridge = narrowest(gap, floor, ceiling, curve, slope);
            }
            bridge.ifPresent(bridges::add);
            first = bridge.isPresent() ? last : first + 1;
        }
        return List.copyOf(bridges);
    }

    boolean holds(double r) {
        return r > from && r < to;
    }

    /** Hermite's cubic. */
    double at(double r) {
        double t = (r - from) / (to - from);
        return start + rise * t * t * (3 - 2 * t) + (to - from) * t * (1 - t) * (startSlope * (1 - t) - endSlope * t);
    }

    double slopeAt(double r) {
        double t = (r - from) / (to - from);
        return 6 * t * (1 - t) * rise / (to - from) + startSlope * (1 - t) * (1 - 3 * t) + endSlope * t * (3 * t - 2);
    }

    private static Optional<Bridge> narrowest(
            Gap gap, double floor, double ceiling, DoubleUnaryOperator curve, DoubleUnaryOperator slope) {
        double widest = Math.min(WIDEST * gap.low(), Math.min(gap.low() - floor, ceiling - gap.high()));
        Optional<Bridge> straightest = Optional.empty();
        double least = MOST_BEND;
        for (double width = gap.width(); width <= widest && least > BEND; width *= WIDENING) {
            double from = gap.low() - width;
            double to = gap.high() + width;
            double start = curve.applyAsDouble(from);
            Bridge bridge = new Bridge(
                    from,
                    to,
                    start,
                    curve.applyAsDouble(to) - start,
                    slope.applyAsDouble(from),
                    slope.applyAsDouble(to));
            double mean = bridge.rise / (to - from);
            double bend = Math.max(Math.abs(bridge.startSlope - mean), Math.abs(bridge.endSlope - mean)) / mean;
            if (mean > 0 && bend < least) {
                straightest = Optional.of(bridge);
                least = bend;
            }
        }
        return straightest;
    }

    /** A pair that is off the real axis by less than the width of its effect bends the curve all the same. */
    private static List<Gap> gaps(double[] numerator, double[] denominator) {
        List<Complex> zeros = Complex.rootsOf(numerator);
        List<Gap> gaps = new ArrayList<>();
        for (Complex pole : Complex.rootsOf(denominator)) {
            double apart = zeros.stream()
                            .mapToDouble(zero -> zero.minus(pole).abs())
                            .min()
                            .orElse(Double.NaN)
                    / pole.re();
            if (pole.re() > 0 && apart < PAIRED && Math.abs(pole.im()) <= pole.re() * (3 * Math.sqrt(apart) + 1e-6)) {
                double r = Math.sqrt(pole.re());
                gaps.add(new Gap(r, r, r * (Math.sqrt(apart) / 2 + 1e-5)));
            }
        }
        gaps.sort(Comparator.comparingDouble(Gap::low));
        return gaps;
    }
}
