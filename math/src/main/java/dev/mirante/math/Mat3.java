package dev.mirante.math;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A 3 × 3 matrix of finite entries: a linear map of space, or a homogeneous transform of the plane as made by {@link
 * Transforms2}.
 */
public final class Mat3 {
    /** The matrix that changes nothing. */
    public static final Mat3 IDENTITY = ofRows(Vec3.X, Vec3.Y, Vec3.Z);

    private final double[] m;

    private Mat3(double[] rowMajor) {
        this.m = SquareMatrices.checked(rowMajor, 3);
    }

    /** Returns the matrix with these rows, top first. */
    public static Mat3 ofRows(Vec3 a, Vec3 b, Vec3 c) {
        return new Mat3(new double[] {a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z()});
    }

    /** Returns the matrix with these columns: the images of the x, y and z axes. */
    public static Mat3 ofColumns(Vec3 a, Vec3 b, Vec3 c) {
        return ofRows(a, b, c).transposed();
    }

    /** Returns an entry; both indices count from 0. */
    public double get(int row, int column) {
        return m[Objects.checkIndex(row, 3) * 3 + Objects.checkIndex(column, 3)];
    }

    /** Returns a row, counting from 0. */
    public Vec3 row(int row) {
        return new Vec3(get(row, 0), get(row, 1), get(row, 2));
    }

    /** Returns a column, counting from 0. */
    public Vec3 column(int column) {
        return new Vec3(get(0, column), get(1, column), get(2, column));
    }

    /** Returns the product, which applies {@code right} first. */
    public Mat3 times(Mat3 right) {
        return new Mat3(SquareMatrices.product(m, right.m, 3));
    }

    /** Returns the image of a column vector. */
    public Vec3 times(Vec3 v) {
        return new Vec3(row(0).dot(v), row(1).dot(v), row(2).dot(v));
    }

    /**
     * Returns the image of a point of the plane, divided by its w.
     *
     * @throws IllegalArgumentException if the image is at infinity
     */
    public Vec2 transformPoint(Vec2 point) {
        Vec3 image = times(new Vec3(point.x(), point.y(), 1));
        if (image.z() == 0) {
            throw new IllegalArgumentException("the image of " + point + " is at infinity");
        }
        return new Vec2(image.x() / image.z(), image.y() / image.z());
    }

    /** Returns the image of a direction of the plane under an affine transform: translation leaves it alone. */
    public Vec2 transformDirection(Vec2 direction) {
        Vec3 image = times(new Vec3(direction.x(), direction.y(), 0));
        return new Vec2(image.x(), image.y());
    }

    /**
     * Returns the image of a curve's normal under an affine transform of the plane: still at right angles to the
     * curve and on the same side of it, but not of the same length.
     *
     * @throws SingularMatrixException if this transform flattens the plane
     */
    public Vec2 transformNormal(Vec2 normal) {
        return inverse().transposed().transformDirection(normal);
    }

    /** Returns the matrix with rows and columns exchanged. */
    public Mat3 transposed() {
        return new Mat3(SquareMatrices.transposed(m, 3));
    }

    /** Returns the determinant, which is negative for a map that mirrors. */
    public double determinant() {
        return row(0).dot(row(1).cross(row(2)));
    }

    /**
     * Returns the inverse.
     *
     * @throws SingularMatrixException if there is none, to within rounding error
     */
    public Mat3 inverse() {
        double[] inverse = GaussJordan.inverse(m, 3);
        if (inverse == null) {
            throw new SingularMatrixException(this);
        }
        return new Mat3(inverse);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mat3 matrix && Arrays.equals(m, matrix.m);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(m);
    }

    @Override
    public String toString() {
        return SquareMatrices.toString(m, 3);
    }
}
