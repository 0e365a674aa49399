package dev.mirante.math;

/** Transforms points that are held as one array for each coordinate. The compiler vectorizes only short loops. */
final class PointColumns {
    /** Points per block: few enough that all six arrays stay in the first cache from one pass to the next. */
    private static final int BLOCK = 512;

    private final double[] x;
    private final double[] y;
    private final double[] z;

    private PointColumns(double[][] points) {
        x = points[0];
        y = points[1];
        z = points[2];
    }

    static void transform(Mat4 matrix, double[][] points, double[][] images) {
        int count = checkedCount(points, images);
        PointColumns columns = new PointColumns(points);
        Vec4[] rows = {matrix.row(0), matrix.row(1), matrix.row(2), matrix.row(3)};
        boolean affine = matrix.isAffine();
        for (int from = 0, to; from < count; from = to) {
            to = from + Math.min(BLOCK, count - from);
            if (affine) {
                for (int axis = 0; axis < 3; axis++) {
                    columns.dot(rows[axis], images[axis], from, to);
                }
            } else {
                // The last array holds 1 / w until its own turn comes.
                columns.reciprocalDot(rows[3], images[2], from, to);
                for (int axis = 0; axis < 3; axis++) {
                    columns.scaledDot(rows[axis], images[2], images[axis], from, to);
                }
            }
        }
    }

    private void dot(Vec4 row, double[] out, int from, int to) {
        double a = row.x(), b = row.y(), c = row.z(), d = row.w();
        for (int i = from; i < to; i++) {
            out[i] = a * x[i] + b * y[i] + c * z[i] + d;
        }
    }

    private void reciprocalDot(Vec4 row, double[] out, int from, int to) {
        double a = row.x(), b = row.y(), c = row.z(), d = row.w();
        for (int i = from; i < to; i++) {
            out[i] = 1 / (a * x[i] + b * y[i] + c * z[i] + d);
        }
    }

    private void scaledDot(Vec4 row, double[] scales, double[] out, int from, int to) {
        double a = row.x(), b = row.y(), c = row.z(), d = row.w();
        for (int i = from; i < to; i++) {
            out[i] = (a * x[i] + b * y[i] + c * z[i] + d) * scales[i];
        }
    }

    private static int checkedCount(double[][] points, double[][] images) {
        if (points.length != 3 || images.length != 3) {
            throw new IllegalArgumentException(
                    "points and images must hold 3 arrays each, not " + points.length + " and " + images.length);
        }
        int count = points[0].length;
        for (int axis = 0; axis < 3; axis++) {
            double[] out = images[axis];
            boolean shared = out == points[0] || out == points[1] || out == points[2] || out == images[(axis + 1) % 3];
            if (points[axis].length != count || out.length != count || shared) {
                throw new IllegalArgumentException("points and images must be six arrays of length " + count);
            }
        }
        return count;
    }
}
