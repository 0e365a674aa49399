package dev.mirante.explain.internal;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Locale;

/**
 * Numbers as people read them. Whether a value is only rounding depends on what it was computed from: 1e-10 is noise in
 * a survey's coordinates, and a length in a molecule's.
 */
public final class Numbers {
    /** Some hundreds of units in the last place, which is more than any chain of steps here loses. */
    private static final double NOISE = 1e-13;

    private Numbers() {}

    /** Returns a value, or 0 if it is within the rounding of numbers of some size. */
    public static double tidy(double value, double size) {
        return Math.abs(value) <= NOISE * size ? 0 : value;
    }

    public static Vec4 tidy(Vec4 v, Vec4 sizes) {
        return new Vec4(tidy(v.x(), sizes.x()), tidy(v.y(), sizes.y()), tidy(v.z(), sizes.z()), tidy(v.w(), sizes.w()));
    }

    public static Vec3 tidy(Vec3 v, double size) {
        return new Vec3(tidy(v.x(), size), tidy(v.y(), size), tidy(v.z(), size));
    }

    public static Vec3 tidy(Vec3 v) {
        return tidy(v, v.length());
    }

    /** Tidies each row by its own size, and the last column by that column's too. */
    public static Mat4 tidy(Mat4 m) {
        Vec4[] rows = new Vec4[4];
        for (int i = 0; i < 4; i++) {
            double linear = m.row(i).xyz().length();
            double offset = linear * Math.max(1, m.translation().length());
            rows[i] = tidy(m.row(i), new Vec4(linear, linear, linear, offset));
        }
        return Mat4.ofRows(rows[0], rows[1], rows[2], rows[3]);
    }

    /** Returns the sizes of the terms that are summed when a matrix takes a vector of some sizes. */
    public static Vec4 sizesAfter(Mat4 m, Vec4 sizes) {
        return new Vec4(
                abs(m.row(0)).dot(sizes),
                abs(m.row(1)).dot(sizes),
                abs(m.row(2)).dot(sizes),
                abs(m.row(3)).dot(sizes));
    }

    /** Writes four decimals, as the textbooks do, unless they would hide the number or break a column. */
    public static String fixed(double value) {
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-3 && size < 1e6);
        return String.format(Locale.ROOT, plain ? "%.4f" : "%.4e", value + 0.0);
    }

    /** Writes a number for a sentence or a label: as {@link #fixed}, without the zeros at the end. */
    public static String brief(double value) {
        return fixed(value).replaceFirst("\\.?0*(?=e|$)", "");
    }

    private static Vec4 abs(Vec4 v) {
        return new Vec4(Math.abs(v.x()), Math.abs(v.y()), Math.abs(v.z()), Math.abs(v.w()));
    }
}
