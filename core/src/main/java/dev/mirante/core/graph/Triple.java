package dev.mirante.core.graph;

import dev.mirante.math.Vec3;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Three {@link Scalar}s: a point, a direction, or the red, green and blue of linear light.
 *
 * @param x the first, or red
 * @param y the second, or green
 * @param z the third, or blue
 */
public record Triple(Scalar x, Scalar y, Scalar z) {
    /** Three zeros, or black. */
    public static final Triple ZERO = of(Scalar.ZERO);

    /** Three ones, or white. */
    public static final Triple ONE = of(Scalar.ONE);

    /** Added to a squared length, so that a zero vector stays zero when it is normalized. */
    private static final double TINY = 1e-36;

    /** Returns three constants. */
    public static Triple of(double x, double y, double z) {
        return new Triple(Scalar.of(x), Scalar.of(y), Scalar.of(z));
    }

    /** Returns a constant vector. */
    public static Triple of(Vec3 vector) {
        return of(vector.x(), vector.y(), vector.z());
    }

    /** Returns one number thrice, or a grey. */
    public static Triple of(Scalar all) {
        return new Triple(all, all, all);
    }

    /** Returns what a function gives for 0, 1 and 2. */
    public static Triple from(IntFunction<Scalar> component) {
        return new Triple(component.apply(0), component.apply(1), component.apply(2));
    }

    /** Returns x, y or z, for 0, 1 or 2. */
    public Scalar get(int index) {
        return toList().get(index);
    }

    /** Returns x, y and z. */
    public List<Scalar> toList() {
        return List.of(x, y, z);
    }

    /** Applies a function to each component. */
    public Triple map(UnaryOperator<Scalar> function) {
        return from(i -> function.apply(get(i)));
    }

    /** Returns this plus another. */
    public Triple plus(Triple other) {
        return from(i -> get(i).plus(other.get(i)));
    }

    /** Returns this minus another. */
    public Triple minus(Triple other) {
        return from(i -> get(i).minus(other.get(i)));
    }

    /** Multiplies component by component, as a colour filters light. */
    public Triple times(Triple other) {
        return from(i -> get(i).times(other.get(i)));
    }

    /** Returns this times a number. */
    public Triple times(Scalar factor) {
        return times(of(factor));
    }

    /** Returns this times a constant. */
    public Triple times(double factor) {
        return times(Scalar.of(factor));
    }

    /** Returns this divided by a number. */
    public Triple over(Scalar divisor) {
        return times(Scalar.ONE.over(divisor));
    }

    /** Returns 1 minus each component. */
    public Triple oneMinus() {
        return ONE.minus(this);
    }

    /** Returns this where the share is 0, another where it is 1, and a straight blend between. */
    public Triple mix(Triple other, Scalar share) {
        return from(i -> get(i).mix(other.get(i), share));
    }

    /** Returns the dot product. */
    public Scalar dot(Triple other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    /** Returns the cross product. */
    public Triple cross(Triple other) {
        return from(i -> get((i + 1) % 3)
                .times(other.get((i + 2) % 3))
                .minus(get((i + 2) % 3).times(other.get((i + 1) % 3))));
    }

    /** Returns the length. */
    public Scalar length() {
        return dot(this).sqrt();
    }

    /** Returns the unit vector of this direction, or zeros for zeros. */
    public Triple normalized() {
        return over(dot(this).plus(TINY).sqrt());
    }

    /** Returns this direction mirrored about a unit normal: from the way to the viewer, the way to what is reflected. */
    public Triple mirroredAbout(Triple normal) {
        return normal.times(normal.dot(this).times(2)).minus(this);
    }

    /** Returns the dot products with three rows: this multiplied by a matrix. */
    public Triple transformedBy(Triple first, Triple second, Triple third) {
        return new Triple(dot(first), dot(second), dot(third));
    }

    /** Returns the greatest component. */
    public Scalar greatest() {
        return x.max(y).max(z);
    }

    /** Returns how bright this colour looks, by the weights of Rec. 709. */
    public Scalar luminance() {
        return dot(of(0.2126, 0.7152, 0.0722));
    }

    /** Returns whether this is known to be three zeros. */
    public boolean isZero() {
        return x.is(0) && y.is(0) && z.is(0);
    }
}
