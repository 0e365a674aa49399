package dev.mirante.core.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of arithmetic, or something simpler of the same value. */
final class Folding {
    private static final int MOST_MULTIPLIED_OUT = 64;

    private Folding() {}

    static Scalar of(Op op, Scalar a) {
        return a.op() == Op.CONSTANT
                ? Scalar.of(op.apply((Double) a.source(), 0))
                : new Scalar(op, List.of(a), op, null);
    }

    static Scalar of(Op op, Scalar a, Scalar b) {
        if (a.op() == Op.CONSTANT && b.op() == Op.CONSTANT) {
            return Scalar.of(op.apply((Double) a.source(), (Double) b.source()));
        }
        Scalar simpler = switch (op) {
            case ADD -> a.is(0) ? b : b.is(0) ? a : null;
            case SUBTRACT -> b.is(0) ? a : a == b ? Scalar.ZERO : null;
            case MULTIPLY -> product(a, b);
            case DIVIDE -> a.is(0) ? a : b.isUniform() && !a.is(1) ? a.times(Scalar.ONE.over(b)) : null;
            case MIN, MAX -> a == b ? a : null;
            case POWER -> b.op() == Op.CONSTANT ? power(a, (Double) b.source()) : null;
            default -> null;
        };
        return simpler != null ? simpler : new Scalar(op, List.of(a, b), op, null);
    }

    private static @Nullable Scalar product(Scalar a, Scalar b) {
        if (a.is(0) || b.is(1)) {
            return a;
        } else if (b.is(0) || a.is(1)) {
            return b;
        }
        return a == b ? a.squared() : null;
    }

    private static @Nullable Scalar power(Scalar base, double exponent) {
        if (exponent != Math.rint(exponent) || exponent < 0 || exponent > MOST_MULTIPLIED_OUT) {
            return exponent == 0.5 ? base.sqrt() : null;
        }
        Scalar product = Scalar.ONE;
        for (int bit = Integer.highestOneBit((int) exponent); bit > 0; bit >>= 1) {
            product = ((int) exponent & bit) != 0 ? product.squared().times(base) : product.squared();
        }
        return product;
    }
}
