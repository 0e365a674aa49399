package dev.mirante.math;

/**
 * Transforms points whose x, y and z follow each other in one array, by a matrix given row by row. Its entries are
 * taken into locals, because the compiler cannot know that writing an image leaves them alone.
 */
final class PointTriples {
    private PointTriples() {}

    static void transform(double[] m, double[] points, double[] images) {
        double xx = m[0], xy = m[1], xz = m[2], xw = m[3];
        double yx = m[4], yy = m[5], yz = m[6], yw = m[7];
        double zx = m[8], zy = m[9], zz = m[10], zw = m[11];
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i], y = points[i + 1], z = points[i + 2];
            images[i] = xx * x + xy * y + xz * z + xw;
            images[i + 1] = yx * x + yy * y + yz * z + yw;
            images[i + 2] = zx * x + zy * y + zz * z + zw;
        }
    }

    static void project(double[] m, double[] points, double[] images) {
        double xx = m[0], xy = m[1], xz = m[2], xw = m[3];
        double yx = m[4], yy = m[5], yz = m[6], yw = m[7];
        double zx = m[8], zy = m[9], zz = m[10], zw = m[11];
        double wx = m[12], wy = m[13], wz = m[14], ww = m[15];
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i], y = points[i + 1], z = points[i + 2];
            double perW = 1 / (wx * x + wy * y + wz * z + ww);
            images[i] = (xx * x + xy * y + xz * z + xw) * perW;
            images[i + 1] = (yx * x + yy * y + yz * z + yw) * perW;
            images[i + 2] = (zx * x + zy * y + zz * z + zw) * perW;
        }
    }
}
