package dev.mirante.core.lines;

import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;

/**
 * Clips one frame's segments and puts them on the screen as strokes.
 *
 * <p>A <em>slope</em> is how fast a face nears the viewer from pixel to pixel: the multiple of {@link PlanarView#viewer}
 * that must be added to a homogeneous point, scaled to a clip w of 1, to keep it on the face. It is the same all over a
 * face, in any projection.
 */
final class StrokeProjector {
    /** In pixels, how far every line is brought forward: more than rounding and the snapping of vertices. */
    private static final double LEAST_BIAS = 0.25;

    /** In pixels, the most that is added for a steep face. One seen edge-on would let its lines through any wall. */
    private static final double MOST_BIAS = 10;

    /** The share of a depth that is lost in the floats of a depth buffer. */
    private static final double FLOAT_NOISE = 2e-6;

    /** In pixels. A shorter stroke has no direction, and the ends of its neighbours cover it. */
    private static final float SHORTEST = 0x1p-8f;

    private final Strokes strokes;
    private final Fade fade;
    private final Vec4 viewer;
    private final double lift;
    private final Vec4 rowX;
    private final Vec4 rowY;
    private final Vec4 rowW;
    private final Vec4[] planes;
    private final Vec3 perColumn;
    private final Vec3 perRow;
    private final EyePoint start = new EyePoint();
    private final EyePoint end = new EyePoint();
    private double enter;
    private double leave;

    StrokeProjector(PlanarView view, StrokeStyle pen, Fade fade, Strokes strokes) {
        this.strokes = strokes;
        this.fade = fade;
        viewer = view.viewer();
        lift = view.lift();
        Mat4 clip = view.clipFromEye();
        int width = view.viewport().width();
        int height = view.viewport().height();
        rowW = clip.row(3);
        rowX = rowW.plus(clip.row(0)).times(width / 2.0);
        rowY = rowW.minus(clip.row(1)).times(height / 2.0);
        double margin = pen.reach();
        planes = new Vec4[] {
            rowW.plus(clip.row(2)),
            rowW.minus(clip.row(2)),
            rowX.plus(rowW.times(margin)),
            rowW.times(width + margin).minus(rowX),
            rowY.plus(rowW.times(margin)),
            rowW.times(height + margin).minus(rowY)
        };
        Vec3 depth = view.isParallel() ? Vec3.Z : rowW.xyz();
        Mat3 eyeFromScreen = Mat3.ofRows(rowX.xyz(), rowY.xyz(), depth).inverse();
        perColumn = eyeFromScreen.column(0);
        perRow = eyeFromScreen.column(1);
    }

    /** Returns a face's slope, with a negative sign if it runs clockwise as the viewer sees it. */
    double slope(EyePoint a, EyePoint b, EyePoint c) {
        double nx = (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
        double ny = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
        double nz = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
        double across = Math.abs(nx * perColumn.x() + ny * perColumn.y() + nz * perColumn.z());
        double down = Math.abs(nx * perRow.x() + ny * perRow.y() + nz * perRow.z());
        double facing = nx * (viewer.x() - a.x * viewer.w())
                + ny * (viewer.y() - a.y * viewer.w())
                + nz * (viewer.z() - a.z * viewer.w());
        return (across + down + Double.MIN_NORMAL) / facing;
    }

    /** Returns a slope for a line or a point that has no faces, but may well lie in a surface. */
    double slopeOfUnknownFace(EyePoint at) {
        return 2 * lift / Math.abs(at.dot(rowW));
    }

    /** Keeps what lies in view of a segment for {@link #addSegment}, and returns whether there is any. */
    boolean clip(EyePoint a, EyePoint b) {
        enter = 0;
        leave = 1;
        for (Vec4 plane : planes) {
            double atA = a.dot(plane);
            double atB = b.dot(plane);
            if (!(atA >= 0 || atB >= 0)) {
                return false;
            } else if (atA < 0) {
                enter = Math.max(enter, atA / (atA - atB));
            } else if (atB < 0) {
                leave = Math.min(leave, atA / (atA - atB));
            }
        }
        return enter < leave;
    }

    /** Adds the part of a segment that {@link #clip} kept. */
    void addSegment(EyePoint a, EyePoint b, double slope) {
        int pieces = fade.pieces(enter * (b.z - a.z), leave * (b.z - a.z));
        for (int piece = 0; piece < pieces; piece++) {
            start.setBetween(a, b, enter + (leave - enter) * piece / pieces);
            end.setBetween(a, b, enter + (leave - enter) * (piece + 1) / pieces);
            add(start, end, slope, SHORTEST);
        }
    }

    void addPoint(EyePoint point) {
        if (clip(point, point)) {
            add(point, point, slopeOfUnknownFace(point), 0);
        }
    }

    private void add(EyePoint a, EyePoint b, double slope, float shortest) {
        double perWa = 1 / a.dot(rowW);
        double perWb = 1 / b.dot(rowW);
        float x0 = (float) (a.dot(rowX) * perWa);
        float y0 = (float) (a.dot(rowY) * perWa);
        float x1 = (float) (b.dot(rowX) * perWb);
        float y1 = (float) (b.dot(rowY) * perWb);
        float length = Math.abs(x1 - x0) + Math.abs(y1 - y0);
        if (!(length >= shortest && Float.isFinite(length) && perWa > 0 && perWb > 0)) {
            return;
        }
        int at = strokes.add();
        float[] values = strokes.values();
        values[at + Strokes.ENDS] = x0;
        values[at + Strokes.ENDS + 1] = y0;
        values[at + Strokes.ENDS + 2] = x1;
        values[at + Strokes.ENDS + 3] = y1;
        setDepth(at + Strokes.DEPTHS, -a.z, perWa, slope);
        setDepth(at + Strokes.DEPTHS + 2, -b.z, perWb, slope);
        values[at + Strokes.OPACITIES] = fade.visible(-a.z);
        values[at + Strokes.OPACITIES + 1] = fade.visible(-b.z);
        values[at + Strokes.OPACITIES + 2] = fade.hidden(-a.z);
        values[at + Strokes.OPACITIES + 3] = fade.hidden(-b.z);
    }

    private void setDepth(int at, double depth, double perW, double slope) {
        double pixel = lift * perW;
        double bias = LEAST_BIAS * pixel + Math.min(slope, MOST_BIAS * pixel);
        strokes.values()[at] = (float) ((depth - FLOAT_NOISE * Math.abs(depth)) * perW - bias * viewer.z());
        strokes.values()[at + 1] = (float) (perW + bias * viewer.w());
    }
}
