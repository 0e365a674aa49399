package dev.mirante.raster.geometry;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;

/**
 * One frame's way from eye space to the {@link Grid}. Its homogeneous coordinates are clip coordinates with x and y
 * scaled, so that x/w and y/w count subpixels.
 *
 * <p>Depths are compared as <em>nearness</em>: 1/w where projectors converge, and z in eye space where they are
 * parallel. Either is affine on the screen, grows towards the viewer, and keeps a float's relative precision at any
 * distance, wherever the near and far planes are.
 */
public final class Screen {
    /** Where triangles are cut: the near and far planes, and the guard band. */
    static final List<Vec4> CUTTING_PLANES = List.of(
            new Vec4(0, 0, 1, 1),
            new Vec4(0, 0, -1, 1),
            new Vec4(1, 0, 0, Grid.GUARD_BAND),
            new Vec4(-1, 0, 0, Grid.GUARD_BAND),
            new Vec4(0, 1, 0, Grid.GUARD_BAND),
            new Vec4(0, -1, 0, Grid.GUARD_BAND));

    /** The bits of a {@link #regionCode} that stand for the cutting planes. The others stand for the viewport's sides. */
    public static final int CUTTING = 0b1111_11_0000;

    private static final int LONGEST_SIDE = Grid.GUARD_BAND / Grid.PIXEL / 2;

    public final PlanarView view;
    public final int width;
    public final int height;

    final Vec4 rowX;
    final Vec4 rowY;
    final Vec4 rowZ;
    final Vec4 rowW;

    /** Nearness times w. */
    final Vec4 rowNearness;

    /** Half of a line's width and of a point's side, in subpixels. */
    public final double lineRadius;

    public final double pointRadius;

    /** A pixel's height in eye space: at distance 1, if projectors converge. */
    private final double pixelSize;

    public Screen(PlanarView view, RenderOptions options) {
        this.view = view;
        width = view.viewport().width();
        height = view.viewport().height();
        if (Math.max(width, height) > LONGEST_SIDE) {
            throw new IllegalArgumentException(
                    "a picture of " + width + "x" + height + " has a side past the limit of " + LONGEST_SIDE);
        }
        Mat4 clip = view.clipFromEye();
        rowW = clip.row(3);
        rowZ = clip.row(2);
        rowX = rowW.plus(clip.row(0)).times(width * (Grid.PIXEL / 2.0));
        rowY = rowW.minus(clip.row(1)).times(height * (Grid.PIXEL / 2.0));
        rowNearness = view.isParallel() ? new Vec4(0, 0, rowW.w(), 0) : new Vec4(0, 0, 0, 1);
        lineRadius = Math.max(1, options.lineWidth()) * Grid.PIXEL / 2;
        pointRadius = options.pointSize() * Grid.PIXEL / 2;
        double scaleOfW = view.isParallel() ? rowW.w() : rowW.xyz().length();
        pixelSize = 2 * scaleOfW / (height * Math.hypot(clip.get(1, 0), clip.get(1, 1)));
    }

    /** Returns the planes that a point lies beyond, one bit each. NaN lies beyond all. */
    public int regionCode(double x, double y, double z, double w) {
        double guard = Grid.GUARD_BAND * w;
        return (x >= 0 ? 0 : 1)
                | (x <= w * width * Grid.PIXEL ? 0 : 1 << 1)
                | (y >= 0 ? 0 : 1 << 2)
                | (y <= w * height * Grid.PIXEL ? 0 : 1 << 3)
                | (z >= -w ? 0 : 1 << 4)
                | (z <= w ? 0 : 1 << 5)
                | (x >= -guard ? 0 : 1 << 6)
                | (x <= guard ? 0 : 1 << 7)
                | (y >= -guard ? 0 : 1 << 8)
                | (y <= guard ? 0 : 1 << 9);
    }

    /** Returns a nearness moved towards the viewer by a pixel's size, so that a line shows on its surface. */
    public double lifted(double nearness) {
        return nearness + (view.isParallel() ? pixelSize : pixelSize * nearness);
    }

    /**
     * Returns the matrix from a place on the grid, as (x, y, 0, 1), to a vector in eye space that points along its
     * projector towards the viewer.
     */
    public Mat4 towardsViewer() {
        if (view.isParallel()) {
            Vec4 none = new Vec4(0, 0, 0, 0);
            return Mat4.ofRows(none, none, none, view.viewer()).transposed();
        }
        Vec3 x = rowX.xyz();
        Vec3 y = rowY.xyz();
        Vec3 w = rowW.xyz();
        double scale = -w.length() / x.cross(y).dot(w);
        return Mat4.ofRows(
                        y.cross(w).times(scale).asDirection(),
                        w.cross(x).times(scale).asDirection(),
                        new Vec4(0, 0, 0, 0),
                        x.cross(y).times(scale).asDirection())
                .transposed();
    }
}
