package dev.mirante.core.graph;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A number that may differ from pixel to pixel, worked out in single precision. There are no branches: choose between
 * values with {@link #isAbove} and {@link #mix}, and keep both of them finite.
 *
 * <pre>{@code
 * Scalar rim = normal.dot(toViewer).oneMinus().pow(3);
 * }</pre>
 */
public final class Scalar {
    /** The constant 0. */
    public static final Scalar ZERO = of(0);

    /** The constant 1. */
    public static final Scalar ONE = of(1);

    private final Op op;
    private final List<Scalar> operands;
    private final Object source;
    private final boolean uniform;
    final @Nullable Loop loop;

    Scalar(Op op, List<Scalar> operands, Object source, @Nullable Loop ownLoop) {
        this.op = op;
        this.operands = operands;
        this.source = source;
        boolean same = op == Op.CONSTANT || op == Op.UNIFORM || op.isArithmetic();
        Loop within = ownLoop;
        for (Scalar operand : operands) {
            same &= operand.uniform;
            within = Loop.common(within, operand.loop);
        }
        uniform = same;
        loop = op == Op.SUM ? null : within;
    }

    /** Returns a constant. */
    public static Scalar of(double value) {
        return new Scalar(Op.CONSTANT, List.of(), value + 0.0, null);
    }

    /** Returns a number that is the same for all pixels, and is asked for each time that a formula is bound. */
    public static Scalar uniform(DoubleSupplier value) {
        return Loop.of(1).each(turn -> value.getAsDouble());
    }

    /** Returns a number that the backend supplies for each pixel. Equal names stand for one number. */
    public static Scalar varying(Object name) {
        return new Scalar(Op.VARYING, List.of(), name, null);
    }

    /** Returns this plus another. */
    public Scalar plus(Scalar other) {
        return Folding.of(Op.ADD, this, other);
    }

    /** Returns this plus a constant. */
    public Scalar plus(double other) {
        return plus(of(other));
    }

    /** Returns this minus another. */
    public Scalar minus(Scalar other) {
        return Folding.of(Op.SUBTRACT, this, other);
    }

    /** Returns this minus a constant. */
    public Scalar minus(double other) {
        return plus(-other);
    }

    /** Returns this times another. */
    public Scalar times(Scalar other) {
        return Folding.of(Op.MULTIPLY, this, other);
    }

    /** Returns this times a constant. */
    public Scalar times(double other) {
        return times(of(other));
    }

    /** Returns this divided by another. */
    public Scalar over(Scalar other) {
        return Folding.of(Op.DIVIDE, this, other);
    }

    /** Returns this divided by a constant. */
    public Scalar over(double other) {
        return over(of(other));
    }

    /** Returns 0 minus this. */
    public Scalar negated() {
        return times(-1);
    }

    /** Returns 1 minus this. */
    public Scalar oneMinus() {
        return ONE.minus(this);
    }

    /** Returns this times itself. */
    public Scalar squared() {
        return Folding.of(Op.SQUARE, this);
    }

    /** Returns the root of this, which must not be negative. */
    public Scalar sqrt() {
        return Folding.of(Op.SQRT, this);
    }

    /** Returns the magnitude. */
    public Scalar abs() {
        return Folding.of(Op.ABS, this);
    }

    /** Returns the lesser of this and another. */
    public Scalar min(Scalar other) {
        return Folding.of(Op.MIN, this, other);
    }

    /** Returns the lesser of this and a constant. */
    public Scalar min(double other) {
        return min(of(other));
    }

    /** Returns the greater of this and another. */
    public Scalar max(Scalar other) {
        return Folding.of(Op.MAX, this, other);
    }

    /** Returns the greater of this and a constant. */
    public Scalar max(double other) {
        return max(of(other));
    }

    /** Returns the greater of this, which must be finite, and 0. It is quicker than {@link #max}. */
    public Scalar positive() {
        return Folding.of(Op.POSITIVE, this);
    }

    /** Returns this, which must be finite, held from 0 to 1. */
    public Scalar saturated() {
        return positive().min(1);
    }

    /** Returns the greatest whole number that is not above this, whose magnitude must be under four million. */
    public Scalar floor() {
        return Folding.of(Op.FLOOR, this);
    }

    /** Returns this, which must not be negative, to a power. */
    public Scalar pow(Scalar exponent) {
        return Folding.of(Op.POWER, this, exponent);
    }

    /** Returns this to a constant power. Whole powers up to 64 are multiplied out, and may be of negative numbers. */
    public Scalar pow(double exponent) {
        return pow(of(exponent));
    }

    /** Returns e to the power of this. */
    public Scalar exp() {
        return Folding.of(Op.EXP, this);
    }

    /** Returns the natural logarithm of this, which must be positive. */
    public Scalar log() {
        return Folding.of(Op.LOG, this);
    }

    /** Returns the sine of this many radians. */
    public Scalar sin() {
        return Folding.of(Op.SIN, this);
    }

    /** Returns the cosine of this many radians. */
    public Scalar cos() {
        return plus(Math.PI / 2).sin();
    }

    /** Returns the angle of the point (x, this) from the x axis, from -π to π and to within 2e-5 radians. */
    public Scalar atan2(Scalar x) {
        Scalar ratio = abs().min(x.abs()).over(abs().max(x.abs()).plus(1e-30));
        // Abramowitz and Stegun, 4.4.47.
        Scalar angle = ratio.squared()
                .polynomial(0.9998660, -0.3302995, 0.1801410, -0.0851330, 0.0208351)
                .times(ratio);
        angle = angle.mix(of(Math.PI / 2).minus(angle), abs().isAbove(x.abs()));
        angle = angle.mix(of(Math.PI).minus(angle), ZERO.isAbove(x));
        return angle.times(sign());
    }

    /** Returns c0 + c1 x + c2 x² + ..., where x is this. */
    public Scalar polynomial(double... coefficients) {
        Scalar sum = ZERO;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum.times(this).plus(coefficients[i]);
        }
        return sum;
    }

    /** Returns 1 where this is greater than another, and else 0. */
    public Scalar isAbove(Scalar other) {
        return Folding.of(Op.STEP, minus(other));
    }

    /** Returns 1 where this is greater than a constant, and else 0. */
    public Scalar isAbove(double other) {
        return isAbove(of(other));
    }

    /** Returns -1 where this is negative, and else 1. */
    public Scalar sign() {
        return ZERO.isAbove(this).times(-2).plus(1);
    }

    /** Returns this where the share is 0, another where it is 1, and a straight blend between. */
    public Scalar mix(Scalar other, Scalar share) {
        return share.is(1) ? other : plus(other.minus(this).times(share));
    }

    /** Returns 0 where this is at or beyond one value, 1 where it is at or beyond another, and an S curve between. */
    public Scalar smoothstep(double zeroAt, double oneAt) {
        Scalar t = minus(zeroAt).over(oneAt - zeroAt).saturated();
        return t.squared().times(t.times(-2).plus(3));
    }

    /** Returns whether this is known to be a constant of some value, so that a formula can leave a part out. */
    public boolean is(double value) {
        return op == Op.CONSTANT && (Double) source == value;
    }

    /** Returns what this is made by. */
    public Op op() {
        return op;
    }

    /** Returns what this is made of. */
    public List<Scalar> operands() {
        return operands;
    }

    /** Returns a constant's value, a varying's name, a {@link Lookup.Call}, the index of a result, or a sum's loop. */
    public Object source() {
        return source;
    }

    /** Returns whether this is the same for all pixels. */
    public boolean isUniform() {
        return uniform;
    }
}
