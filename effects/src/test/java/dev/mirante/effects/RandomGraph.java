package dev.mirante.effects;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A seeded graph with loops, shared values and lookups, and beside it the same sums in plain Java. */
final class RandomGraph {
    static final int WIDTH = 13;
    static final int HEIGHT = 7;
    static final int PIXELS = WIDTH * HEIGHT;

    private static final int MOST_TURNS = 5;
    private static final int SIDE = 4;

    /** A node, and its value for each turn and pixel: NaN where it is so near a jump that rounding decides. */
    @SuppressWarnings("ArrayRecordComponent") // Values are never compared.
    record Value(Scalar scalar, double[] numbers) {
        static Value of(Scalar scalar, IntToDoubleFunction number) {
            double[] numbers = new double[MOST_TURNS * PIXELS];
            Arrays.setAll(numbers, number);
            return new Value(scalar, numbers);
        }

        Value then(Scalar next, DoubleUnaryOperator function) {
            return of(next, i -> function.applyAsDouble(numbers[i]));
        }

        Value with(Value other, Scalar next, DoubleBinaryOperator function) {
            return of(next, i -> function.applyAsDouble(numbers[i], other.numbers[i]));
        }
    }

    /** Four results. Their first {@link #PIXELS} numbers are the picture's. */
    final List<Value> results = new ArrayList<>();

    private final Random random;
    private final Image image;

    RandomGraph(int seed, Scalar x, Scalar y) {
        random = new Random(7919L * seed + 1);
        image = Image.of(SIDE, SIDE, 1 + seed % 4);
        for (int i = 0; i < image.values().length; i++) {
            image.values()[i] = random.nextFloat(-1, 1);
        }
        image.changed();
        double uniform = random.nextDouble(-2, 2);
        List<Value> pool = new ArrayList<>(List.of(
                Value.of(x.times(0.31).minus(2), i -> (i % WIDTH + 0.5) * 0.31 - 2),
                Value.of(y.times(0.43).minus(1), i -> (Math.floorDiv(i % PIXELS, WIDTH) + 0.5) * 0.43 - 1),
                Value.of(Scalar.uniform(() -> uniform), i -> uniform)));
        grow(pool, 8);
        for (int result = 0; result < 4; result++) {
            if (random.nextBoolean()) {
                addSums(pool);
            }
            grow(pool, 6);
            Value last = pool.get(pool.size() - 1);
            Value other = pick(pool);
            // A result may also be a bare input, a uniform, or the same as another.
            results.add(random.nextInt(4) == 0 ? other : last.with(other, last.scalar.plus(other.scalar), Double::sum));
        }
    }

    List<Scalar> scalars() {
        return results.stream().map(Value::scalar).toList();
    }

    private void addSums(List<Value> pool) {
        Loop loop = Loop.of(random.nextInt(MOST_TURNS + 1));
        double[] each = random.doubles(MOST_TURNS, -2, 2).toArray();
        Value turn = Value.of(loop.each(i -> each[i]), i -> each[i / PIXELS]);
        Value start = pick(pool);
        List<Value> inside = new ArrayList<>(pool);
        inside.add(turn);
        inside.add(start.with(turn, start.scalar.plus(turn.scalar), Double::sum));
        grow(inside, 6);
        for (Value term : List.of(inside.get(inside.size() - 1), pick(inside))) {
            pool.add(small(Value.of(loop.sum(term.scalar), i -> {
                double sum = 0;
                for (int t = 0; t < loop.turns(); t++) {
                    sum += term.numbers[t * PIXELS + i % PIXELS];
                }
                return sum;
            })));
        }
    }

    private void grow(List<Value> pool, int count) {
        for (int i = 0; i < count; i++) {
            pool.add(small(combine(pick(pool), random.nextInt(6) == 0 ? constant() : pick(pool), pick(pool))));
        }
    }

    /** Favours the newest values, so that graphs are deep. */
    private Value pick(List<Value> pool) {
        return pool.get(pool.size() - 1 - random.nextInt(random.nextBoolean() ? 3 : pool.size()));
    }

    /** Returns one of the constants that invite folding, or any other. */
    private Value constant() {
        double value = List.of(0.0, 1.0, -1.0, 2.0, random.nextDouble(-2, 2)).get(random.nextInt(5));
        return Value.of(Scalar.of(value), i -> value);
    }

    private static Value small(Value value) {
        double most = Arrays.stream(value.numbers)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return most > 3 ? value.then(value.scalar.over(most), v -> v / most) : value;
    }

    private Value combine(Value a, Value b, Value c) {
        Scalar s = a.scalar;
        Scalar t = b.scalar;
        int power = random.nextInt(6);
        return switch (random.nextInt(22)) {
            case 0 -> a.with(b, s.plus(t), Double::sum);
            case 1 -> a.with(b, t.minus(s), (u, v) -> v - u);
            case 2 -> a.with(b, s.times(t), (u, v) -> u * v);
            case 3 -> a.with(b, t.over(s.abs().plus(0.5)), (u, v) -> v / (Math.abs(u) + 0.5));
            case 4 -> a.with(b, s.min(t), Math::min);
            case 5 -> a.with(b, s.max(t), Math::max);
            case 6 -> a.then(s.squared().plus(0.2).sqrt(), u -> Math.sqrt(u * u + 0.2));
            case 7 -> a.with(b, s.positive().minus(t.saturated()), (u, v) -> Math.max(u, 0) - clamp(v, 1));
            case 8 -> a.then(s.floor(), RandomGraph::floor);
            case 9 -> a.with(b, s.abs().plus(0.5).pow(t), (u, v) -> Math.pow(Math.abs(u) + 0.5, v));
            case 10 -> a.then(s.pow(power), u -> Math.pow(u, power));
            case 11 -> a.then(s.exp(), Math::exp);
            case 12 -> a.then(s.abs().plus(0.3).log(), u -> Math.log(Math.abs(u) + 0.3));
            case 13 -> a.with(b, s.sin().times(t.cos()), (u, v) -> Math.sin(u) * Math.cos(v));
            case 14 -> a.with(b, s.isAbove(t), (u, v) -> Math.abs(u - v) > 2e-3 ? (u > v ? 1 : 0) : Double.NaN);
            case 15 -> Value.of(s.mix(c.scalar, t), i -> blend(a.numbers[i], c.numbers[i], b.numbers[i]));
            case 16 -> a.with(b, s.negated().minus(t.oneMinus()), (u, v) -> v - u - 1);
            case 17 -> a.then(s.polynomial(0.5, -1, 0, 0.25), u -> 0.5 - u + 0.25 * u * u * u);
            case 18 -> a.with(b, s.atan2(t.abs().plus(0.5)), (u, v) -> Math.atan2(u, Math.abs(v) + 0.5));
            case 19 -> Value.of(s.times(t).plus(c.scalar), i -> a.numbers[i] * b.numbers[i] + c.numbers[i]);
            default -> lookUp(a, b);
        };
    }

    private Value lookUp(Value a, Value b) {
        int channel = random.nextInt(image.channels());
        Scalar x = a.scalar.plus(1.7);
        Scalar y = b.scalar.plus(1.7);
        return random.nextBoolean()
                ? a.with(b, image.nearest(x, y).get(channel), (u, v) -> texel(floor(u + 1.7), floor(v + 1.7), channel))
                : a.with(b, image.blended(x, y).get(channel), (u, v) -> between(u + 1.2, v + 1.2, channel));
    }

    private double between(double x, double y, int channel) {
        double left = Math.floor(x);
        double top = Math.floor(y);
        return blend(
                blend(texel(left, top, channel), texel(left + 1, top, channel), x - left),
                blend(texel(left, top + 1, channel), texel(left + 1, top + 1, channel), x - left),
                y - top);
    }

    private double texel(double column, double row, int channel) {
        int pixel = (int) (clamp(row, SIDE - 1) * SIDE + clamp(column, SIDE - 1));
        return Double.isNaN(column + row) ? Double.NaN : image.values()[pixel * image.channels() + channel];
    }

    private static double blend(double from, double to, double share) {
        return from + (to - from) * share;
    }

    private static double clamp(double value, double most) {
        return Math.max(0, Math.min(most, value));
    }

    private static double floor(double value) {
        return Math.abs(value - Math.rint(value)) > 2e-3 ? Math.floor(value) : Double.NaN;
    }
}
