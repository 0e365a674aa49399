package dev.mirante.core.graph;

/** What a {@link Scalar} is made by. Later releases may add operations. */
public enum Op {
    /** A number that is known when the graph is built. */
    CONSTANT,
    /** A number that is the same for all pixels, and is asked for when a formula is bound. */
    UNIFORM,
    /** A number that the backend supplies for each pixel. */
    VARYING,
    /** a + b. */
    ADD,
    /** a - b. */
    SUBTRACT,
    /** a b. */
    MULTIPLY,
    /** a / b. */
    DIVIDE,
    /** The lesser of a and b. */
    MIN,
    /** The greater of a and b. */
    MAX,
    /** a to the power of b. */
    POWER,
    /** a². */
    SQUARE,
    /** The magnitude of a. */
    ABS,
    /** The root of a. */
    SQRT,
    /** The greater of a and 0. */
    POSITIVE,
    /** 1 if a is above 0, and else 0. */
    STEP,
    /** The greatest whole number that is not above a. */
    FLOOR,
    /** e to the power of a. */
    EXP,
    /** The natural logarithm of a. */
    LOG,
    /** The sine of a radians. */
    SIN,
    /** A {@link Lookup} of the operands. It has no value of its own. */
    CALL,
    /** One of the results of the call a. */
    RESULT,
    /** The sum of a over the turns of a {@link Loop}. */
    SUM;

    /** Returns whether this is worked out from its operands' values alone. */
    public boolean isArithmetic() {
        return compareTo(ADD) >= 0 && compareTo(SIN) <= 0;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case POWER -> Math.pow(a, b);
            case SQUARE -> a * a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case POSITIVE -> Math.max(a, 0);
            case STEP -> a > 0 ? 1 : 0;
            case FLOOR -> Math.floor(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SIN -> Math.sin(a);
            default -> throw new IllegalStateException(this + " is no arithmetic");
        };
    }
}
