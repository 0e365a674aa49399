package dev.mirante.math;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A 4 × 4 matrix of finite entries, which acts on column vectors. {@link Transforms} makes the affine ones, in which
 * the columns are the images of the three axes and of the origin:
 *
 * <pre>
 *   Xx  Yx  Zx  Tx
 *   Xy  Yy  Zy  Ty
 *   Xz  Yz  Zz  Tz
 *   0   0   0   1
 * </pre>
 */
public final class Mat4 {
    /** The matrix that changes nothing. */
    public static final Mat4 IDENTITY = affine(Mat3.IDENTITY, Vec3.ZERO);

    private final double[] m;

    private Mat4(double[] rowMajor) {
        this.m = SquareMatrices.checked(rowMajor, 4);
    }

    /** Returns the matrix with these rows, top first. */
    public static Mat4 ofRows(Vec4 a, Vec4 b, Vec4 c, Vec4 d) {
        return new Mat4(new double[] {
            a.x(), a.y(), a.z(), a.w(),
            b.x(), b.y(), b.z(), b.w(),
            c.x(), c.y(), c.z(), c.w(),
            d.x(), d.y(), d.z(), d.w()
        });
    }

    /** Returns the matrix of 16 entries given column by column, as OpenGL, glTF, JOML and libGDX store them. */
    public static Mat4 ofColumnMajor(double... entries) {
        if (entries.length != 16) {
            throw new IllegalArgumentException("a 4 × 4 matrix has 16 entries, not " + entries.length);
        }
        return new Mat4(SquareMatrices.transposed(entries, 4));
    }

    /** Returns the transform that applies a linear map and then a translation. */
    public static Mat4 affine(Mat3 linear, Vec3 translation) {
        return new Mat4(new double[] {
            linear.get(0, 0),
            linear.get(0, 1),
            linear.get(0, 2),
            translation.x(),
            linear.get(1, 0),
            linear.get(1, 1),
            linear.get(1, 2),
            translation.y(),
            linear.get(2, 0),
            linear.get(2, 1),
            linear.get(2, 2),
            translation.z(),
            0,
            0,
            0,
            1
        });
    }

    /** Returns an entry; both indices count from 0. */
    public double get(int row, int column) {
        return m[Objects.checkIndex(row, 4) * 4 + Objects.checkIndex(column, 4)];
    }

    /** Returns a row, counting from 0. */
    public Vec4 row(int row) {
        return new Vec4(get(row, 0), get(row, 1), get(row, 2), get(row, 3));
    }

    /** Returns a column, counting from 0. */
    public Vec4 column(int column) {
        return new Vec4(get(0, column), get(1, column), get(2, column), get(3, column));
    }

    /** Returns the upper left 3 × 3 block. */
    public Mat3 linear() {
        return Mat3.ofRows(row(0).xyz(), row(1).xyz(), row(2).xyz());
    }

    /** Returns the image of the origin under an affine transform. */
    public Vec3 translation() {
        return new Vec3(m[3], m[7], m[11]);
    }

    /** Returns whether the last row is (0, 0, 0, 1). */
    public boolean isAffine() {
        return m[12] == 0 && m[13] == 0 && m[14] == 0 && m[15] == 1;
    }

    /** Returns the product, which applies {@code right} first. */
    public Mat4 times(Mat4 right) {
        return new Mat4(SquareMatrices.product(m, right.m, 4));
    }

    /** Returns the image of a column vector. */
    public Vec4 times(Vec4 v) {
        return new Vec4(row(0).dot(v), row(1).dot(v), row(2).dot(v), row(3).dot(v));
    }

    /**
     * Returns the image of a point, divided by its w.
     *
     * @throws IllegalArgumentException if the image is at infinity
     */
    public Vec3 transformPoint(Vec3 point) {
        return times(point.asPoint()).dividedByW();
    }

    /**
     * Writes the images of many points, divided by their w, without allocating. An image at infinity has infinite or
     * NaN coordinates.
     *
     * @param points x, y and z of each point in turn
     * @param images receives as many coordinates; it may be the same array
     */
    public void transformPoints(double[] points, double[] images) {
        if (points.length % 3 != 0 || images.length < points.length) {
            throw new IllegalArgumentException("points (" + points.length
                    + " numbers) must be whole triples that fit in images (" + images.length + ")");
        }
        if (isAffine()) {
            PointTriples.transform(m, points, images);
        } else {
            PointTriples.project(m, points, images);
        }
    }

    /**
     * Writes the images of many points that are held as one array for each coordinate, divided by their w. This is the
     * faster form, since the JIT compiler turns it into vector instructions.
     *
     * @param points three arrays of one length: all x, all y and all z
     * @param images three other arrays of that length
     */
    public void transformPoints(double[][] points, double[][] images) {
        PointColumns.transform(this, points, images);
    }

    /** Returns the image of a direction under an affine transform: translation leaves it alone. */
    public Vec3 transformDirection(Vec3 direction) {
        return times(direction.asDirection()).xyz();
    }

    /**
     * Returns the matrix that keeps normals at right angles to their transformed surfaces and on their outer sides:
     * the inverse transpose of the linear part. It does not keep their length.
     *
     * @throws SingularMatrixException if this transform flattens space
     */
    public Mat3 normalMatrix() {
        return linear().inverse().transposed();
    }

    /** Returns the matrix with rows and columns exchanged. */
    public Mat4 transposed() {
        return new Mat4(SquareMatrices.transposed(m, 4));
    }

    /** Returns the determinant, which is negative for an affine transform that mirrors. */
    public double determinant() {
        Vec3 a = row(0).xyz();
        Vec3 b = row(1).xyz();
        Vec3 c = row(2).xyz();
        Vec3 d = row(3).xyz();
        return a.cross(b).dot(c.times(m[15]).minus(d.times(m[11])))
                + c.cross(d).dot(a.times(m[7]).minus(b.times(m[3])));
    }

    /**
     * Returns the inverse.
     *
     * @throws SingularMatrixException if there is none, to within rounding error
     */
    public Mat4 inverse() {
        double[] inverse = GaussJordan.inverse(m, 4);
        if (inverse == null) {
            throw new SingularMatrixException(this);
        }
        return new Mat4(inverse);
    }

    /** Returns the 16 entries column by column. */
    public double[] toColumnMajor() {
        return SquareMatrices.transposed(m, 4);
    }

    /** Returns the 16 entries column by column, rounded to floats, as OpenGL, JOML and libGDX take them. */
    public float[] toColumnMajorFloats() {
        float[] floats = new float[16];
        for (int i = 0; i < 16; i++) {
            floats[i] = (float) get(i % 4, i / 4);
        }
        return floats;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mat4 matrix && Arrays.equals(m, matrix.m);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(m);
    }

    @Override
    public String toString() {
        return SquareMatrices.toString(m, 4);
    }
}
