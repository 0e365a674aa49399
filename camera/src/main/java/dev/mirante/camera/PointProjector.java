package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Projects points in bulk, from and to flat arrays. Each point becomes the x, y and depth that {@link View#project}
 * gives, and a point that has no image becomes three values that are not finite. Nothing is allocated per point,
 * except through a curved lens or, for interleaved points, a tilted near plane. It may be shared between threads.
 */
public final class PointProjector {
    /** Six arrays of this many doubles stay in the first-level cache between passes. */
    private static final int CHUNK = 512;

    private final View view;

    /** From the world to homogeneous window coordinates; unused for a curved lens. */
    private final Mat4 matrix;

    private final double[] entries;
    private final @Nullable DepthLine depthLine;

    /** In a perspective whose near plane is not tilted, depth is a + b / w, which spares one row of the matrix. */
    private record DepthLine(double a, double b) {
        static @Nullable DepthLine of(View view) {
            if (!view.isPlanar() || view.isParallel()) {
                return null;
            }
            Mat4 m = view.viewport().windowFromNdc().times(view.clipFromEye());
            boolean tilted = m.get(2, 0) != 0 || m.get(2, 1) != 0 || m.get(3, 0) != 0 || m.get(3, 1) != 0;
            double a = m.get(2, 2) / m.get(3, 2);
            return tilted ? null : new DepthLine(a, m.get(2, 3) - a * m.get(3, 3));
        }
    }

    private PointProjector(View view) {
        this.view = view;
        this.matrix = view.isPlanar() ? view.viewport().windowFromNdc().times(view.clipFromWorld()) : Mat4.IDENTITY;
        this.entries = matrix.toColumnMajor();
        this.depthLine = DepthLine.of(view);
    }

    /** Returns the projector for a view. */
    public static PointProjector of(View view) {
        return new PointProjector(view);
    }

    /**
     * Projects interleaved points.
     *
     * @param points x, y and z of each point in turn
     * @param window receives x, y and depth of each point; it may be the same array
     */
    public void project(double[] points, double[] window) {
        if (points.length % 3 != 0 || window.length < points.length) {
            throw new IllegalArgumentException("points (" + points.length + " values) must be triples, and window ("
                    + window.length + ") must have room for them");
        }
        if (view.isParallel()) {
            matrix.transformPoints(points, window);
        } else if (depthLine != null) {
            projectInterleaved(points, window, depthLine);
        } else {
            projectOneByOne(points, window);
        }
    }

    private void projectOneByOne(double[] points, double[] window) {
        for (int i = 0; i < points.length; i += 3) {
            Vec3 image = imageOf(new Vec3(points[i], points[i + 1], points[i + 2]));
            window[i] = image.x();
            window[i + 1] = image.y();
            window[i + 2] = image.z();
        }
    }

    /**
     * Projects points that are held as one array per coordinate. This is the faster form, since the JIT compiler turns
     * it into vector instructions.
     *
     * @param points three arrays of one length: all x, all y and all z
     * @param window three other arrays of that length, which receive all x, all y and all depths
     */
    public void project(double[][] points, double[][] window) {
        int count = checkedCount(points, window);
        if (!view.isPlanar()) {
            for (int i = 0; i < count; i++) {
                Vec3 image = imageOf(new Vec3(points[0][i], points[1][i], points[2][i]));
                window[0][i] = image.x();
                window[1][i] = image.y();
                window[2][i] = image.z();
            }
            return;
        }
        Vec4[] rows = {matrix.row(0), matrix.row(1), matrix.row(2), matrix.row(3)};
        // The compiler vectorizes only short loops, so each row is a pass. The depths hold 1 / w until the last one.
        for (int from = 0; from < count; from += CHUNK) {
            int to = from + Math.min(CHUNK, count - from);
            reciprocalPass(rows[3], points, window[2], from, to);
            for (int row = 0; row < 3; row++) {
                scaledPass(rows[row], points, window, row, from, to);
            }
        }
    }

    private void projectInterleaved(double[] points, double[] window, DepthLine depth) {
        double[] m = entries;
        // In locals, or each store to the window would force them to be read again.
        double xx = m[0], xy = m[4], xz = m[8], xw = m[12];
        double yx = m[1], yy = m[5], yz = m[9], yw = m[13];
        double wx = m[3], wy = m[7], wz = m[11], ww = m[15];
        double a = depth.a(), b = depth.b();
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i];
            double y = points[i + 1];
            double z = points[i + 2];
            double w = wx * x + wy * y + wz * z + ww;
            double scale = 1 / w;
            window[i] = (xx * x + xy * y + xz * z + xw) * scale;
            window[i + 1] = (yx * x + yy * y + yz * z + yw) * scale;
            window[i + 2] = a + b * scale;
            if (w <= 0) {
                window[i] = Double.NaN;
                window[i + 1] = Double.NaN;
                window[i + 2] = Double.NaN;
            }
        }
    }

    /** Where w ≤ 0 the reciprocal is infinite, which marks the point without a branch. */
    private void reciprocalPass(Vec4 row, double[][] points, double[] reciprocals, int from, int to) {
        double[] x = points[0], y = points[1], z = points[2];
        double a = row.x(), b = row.y(), c = row.z(), d = row.w();
        for (int i = from; i < to; i++) {
            double w = a * x[i] + b * y[i] + c * z[i] + d;
            reciprocals[i] = 2 / (w + Math.abs(w));
        }
    }

    private void scaledPass(Vec4 row, double[][] points, double[][] window, int axis, int from, int to) {
        double[] x = points[0], y = points[1], z = points[2], reciprocals = window[2], out = window[axis];
        double a = row.x(), b = row.y(), c = row.z(), d = row.w();
        for (int i = from; i < to; i++) {
            out[i] = (a * x[i] + b * y[i] + c * z[i] + d) * reciprocals[i];
        }
    }

    private Vec3 imageOf(Vec3 point) {
        Optional<WindowPoint> image = view.project(point);
        return image.map(at -> new Vec3(at.pixel().x(), at.pixel().y(), at.depth()))
                .orElseGet(() -> new Vec3(Double.NaN, Double.NaN, Double.NaN));
    }

    private static int checkedCount(double[][] points, double[][] window) {
        if (points.length != 3 || window.length != 3) {
            throw new IllegalArgumentException(
                    "points and window must hold 3 arrays each, not " + points.length + " and " + window.length);
        }
        int count = points[0].length;
        for (int axis = 0; axis < 3; axis++) {
            double[] out = window[axis];
            boolean shared = out == points[0] || out == points[1] || out == points[2] || out == window[(axis + 1) % 3];
            if (points[axis].length != count || out.length != count || shared) {
                throw new IllegalArgumentException("points and window must be six arrays of length " + count);
            }
        }
        return count;
    }
}
