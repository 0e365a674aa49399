package dev.mirante.raster.geometry;

import dev.mirante.core.scene.Affine;
import dev.mirante.math.Vec4;

/** One row of a matrix, as an affine function of a mesh's stored positions. It is overwritten in every frame. */
public final class Row {
    public double x;
    public double y;
    public double z;
    public double constant;

    public double at(double px, double py, double pz) {
        return x * px + y * py + z * pz + constant;
    }

    /** Returns the linear part alone, as for a direction. */
    public double along(double dx, double dy, double dz) {
        return x * dx + y * dy + z * dz;
    }

    /** Returns the sum of the linear part's magnitudes. */
    public double size() {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    public void scale(double factor) {
        x *= factor;
        y *= factor;
        z *= factor;
        constant *= factor;
    }

    public void setCofactors(Affine m, int row) {
        x = m.cofactor(row, 0);
        y = m.cofactor(row, 1);
        z = m.cofactor(row, 2);
        constant = 0;
    }

    /** Becomes a function of eye space, taken back to the mesh's space. */
    void set(Vec4 inEye, Affine m) {
        x = inEye.x() * m.get(0, 0) + inEye.y() * m.get(1, 0) + inEye.z() * m.get(2, 0);
        y = inEye.x() * m.get(0, 1) + inEye.y() * m.get(1, 1) + inEye.z() * m.get(2, 1);
        z = inEye.x() * m.get(0, 2) + inEye.y() * m.get(1, 2) + inEye.z() * m.get(2, 2);
        constant = inEye.x() * m.get(0, 3) + inEye.y() * m.get(1, 3) + inEye.z() * m.get(2, 3) + inEye.w();
    }
}
