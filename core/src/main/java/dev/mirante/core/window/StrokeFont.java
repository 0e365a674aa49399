package dev.mirante.core.window;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The {@link Glyphs} at one size, in cells of one width. Pen strokes are sharp at any size, and need no font file. */
final class StrokeFont {
    /** From one line to the next, in pixels, at a scale of 1. */
    static final double LINE = 17;

    /** Below this scale a bend is a pixel or two, and is sharper left as a corner. */
    private static final double ROUND_FROM = 1.3;

    /** Strokes that turn by less than about 70° are curves. */
    private static final double BEND_COSINE = 0.35;

    private static final int BEND_STEPS = 6;

    private final double scale;

    StrokeFont(double scale) {
        this.scale = scale;
    }

    int width() {
        return Math.max(1, (int) Math.round(9 * scale));
    }

    int height() {
        return Math.max(1, (int) Math.round(LINE * scale));
    }

    /** Returns half the width of a stroke, in pixels. */
    double penRadius() {
        return 0.58 * scale;
    }

    /** Returns the polylines of a character with its marks, in pixels from its cell's first. They may overhang. */
    List<List<Vec2>> strokes(String cluster) {
        return Glyphs.of(cluster).stream()
                .map(line -> line.stream().map(this::snapped).toList())
                .map(line -> scale < ROUND_FROM ? line : rounded(line))
                .toList();
    }

    /** Snaps a point to pixels, evenly about the middle, so that upright and level strokes are crisp. */
    private Vec2 snapped(Vec2 point) {
        double offset = Math.round(scale) % 2 == 0 ? 0.5 : 0;
        double across = point.x() - 2;
        double x = Math.floorDiv(width(), 2) + Math.signum(across) * Math.round(Math.abs(across) * 1.4 * scale);
        return new Vec2(x - offset, Math.round((2 + 1.2 * point.y()) * scale) - offset);
    }

    private List<Vec2> rounded(List<Vec2> line) {
        int last = line.size() - 1;
        if (last == 1 && line.get(0).equals(line.get(1))) {
            return dot(line.get(0));
        }
        boolean closed = last > 2 && line.get(0).equals(line.get(last));
        List<Vec2> smooth = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            if (closed || (i > 0 && i < last)) {
                bend(line.get(i > 0 ? i - 1 : last - 1), line.get(i), line.get(i < last ? i + 1 : 1), smooth);
            } else {
                smooth.add(line.get(i));
            }
        }
        return smooth;
    }

    /** A dot as narrow as the pen looks too small beside the strokes. */
    private List<Vec2> dot(Vec2 center) {
        double radius = 0.25 * scale;
        return IntStream.rangeClosed(0, 8)
                .mapToObj(step -> Angle.degrees(45.0 * step))
                .map(turn -> center.plus(new Vec2(turn.cos(), turn.sin()).times(radius)))
                .toList();
    }

    /** Adds a corner, or if it is a gentle one, a parabola that cuts it. */
    private void bend(Vec2 before, Vec2 corner, Vec2 after, List<Vec2> smooth) {
        Vec2 in = before.minus(corner);
        Vec2 out = after.minus(corner);
        if (-in.dot(out) <= BEND_COSINE * in.length() * out.length()) {
            smooth.add(corner);
            return;
        }
        double reach = 2 * scale;
        Vec2 start = in.times(Math.min(0.5, reach / in.length()));
        Vec2 end = out.times(Math.min(0.5, reach / out.length()));
        for (int step = 0; step <= BEND_STEPS; step++) {
            double t = (double) step / BEND_STEPS;
            smooth.add(corner.plus(start.times((1 - t) * (1 - t))).plus(end.times(t * t)));
        }
    }
}
