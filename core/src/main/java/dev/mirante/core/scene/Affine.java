package dev.mirante.core.scene;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;

/** An affine transform that is overwritten in place, for work that is done per node in every frame. */
public final class Affine {
    private final double[] m = new double[12];

    public Affine() {}

    /** Returns an entry of the top three rows. */
    public double get(int row, int column) {
        return m[4 * row + column];
    }

    /** Returns one coordinate of a point's image. */
    public double apply(int row, double x, double y, double z) {
        return m[4 * row] * x + m[4 * row + 1] * y + m[4 * row + 2] * z + m[4 * row + 3];
    }

    public void set(Mat4 transform) {
        for (int i = 0; i < m.length; i++) {
            m[i] = transform.get(i / 4, i % 4);
        }
    }

    /** Becomes {@code left} times a node's transform. */
    void setProduct(Affine left, Node node) {
        node.copyTransformTo(m);
        multiplyFromLeft(left);
    }

    /** Becomes the product of two others. */
    void setProduct(Affine left, Affine right) {
        System.arraycopy(right.m, 0, m, 0, m.length);
        multiplyFromLeft(left);
    }

    private void multiplyFromLeft(Affine left) {
        double[] a = left.m;
        for (int column = 0; column < 4; column++) {
            double x = m[column];
            double y = m[4 + column];
            double z = m[8 + column];
            m[column] = a[0] * x + a[1] * y + a[2] * z;
            m[4 + column] = a[4] * x + a[5] * y + a[6] * z;
            m[8 + column] = a[8] * x + a[9] * y + a[10] * z;
        }
        m[3] += a[3];
        m[7] += a[7];
        m[11] += a[11];
    }

    /** Becomes another's inverse, or all zeros if that one flattens space. */
    void setInverse(Affine other) {
        double scale = 1 / other.determinant();
        for (int row = 0; row < 3; row++) {
            double shift = 0;
            for (int column = 0; column < 3; column++) {
                m[4 * row + column] = Double.isFinite(scale) ? scale * other.cofactor(column, row) : 0;
                shift -= m[4 * row + column] * other.get(column, 3);
            }
            m[4 * row + 3] = shift;
        }
    }

    /** Writes the top three rows of the same transform for points that count, before and after, from an origin. */
    void copyAbout(Vec3 origin, float[] to, int at) {
        for (int i = 0; i < m.length; i++) {
            to[at + i] = (float) m[i];
        }
        to[at + 3] = (float) (apply(0, origin.x(), origin.y(), origin.z()) - origin.x());
        to[at + 7] = (float) (apply(1, origin.x(), origin.y(), origin.z()) - origin.y());
        to[at + 11] = (float) (apply(2, origin.x(), origin.y(), origin.z()) - origin.z());
    }

    /** Becomes {@code left} times a translation. */
    public void setTranslated(Affine left, Vec3 offset) {
        System.arraycopy(left.m, 0, m, 0, m.length);
        for (int row = 0; row < 3; row++) {
            m[4 * row + 3] = left.apply(row, offset.x(), offset.y(), offset.z());
        }
    }

    /**
     * Returns an entry of the linear part's cofactor matrix. That is the normal matrix times the determinant, and
     * exists even where the transform flattens space.
     */
    public double cofactor(int row, int column) {
        int r1 = row == 2 ? 0 : row + 1;
        int r2 = row == 0 ? 2 : row - 1;
        int c1 = column == 2 ? 0 : column + 1;
        int c2 = column == 0 ? 2 : column - 1;
        return get(r1, c1) * get(r2, c2) - get(r1, c2) * get(r2, c1);
    }

    public double determinant() {
        return m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
    }

    /** Returns whether boxes with sides along the axes stay such boxes. */
    public boolean keepsAxes() {
        for (int at = 0; at < m.length; at += 4) {
            if ((m[at] != 0 ? 1 : 0) + (m[at + 1] != 0 ? 1 : 0) + (m[at + 2] != 0 ? 1 : 0) > 1) {
                return false;
            }
        }
        return true;
    }

    public Mat4 toMat4() {
        return Mat4.ofColumnMajor(m[0], m[4], m[8], 0, m[1], m[5], m[9], 0, m[2], m[6], m[10], 0, m[3], m[7], m[11], 1);
    }
}
