package dev.mirante.explain.figure;

import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds room for a panel's labels, one after another. A label never covers another, and covers as little ink as it can;
 * one that has to stand far from its point gets a leader.
 */
final class Lettering {
    /** The height of capitals, which is that of 8-point type. */
    static final double HEIGHT = 2;

    private static final double CELL = 0.25;
    private static final int CELLS = (int) (Canvas.SIDE / CELL) + 1;
    private static final double PADDING = 0.4;
    private static final int DIRECTIONS = 16;
    private static final double[] GAPS = {0.6, 1.2, 2.2, 3.2, 4.5, 6.5, 9, 12, 16, 21};
    private static final double LONGEST_WITHOUT_LEADER = 1.5;

    /** A label would rather stand a millimetre further off than cover so many cells of ink. */
    private static final double CELLS_PER_MILLIMETER = 2;

    /** What it costs to stand so near another point that the label could be taken for that one's. */
    private static final double MISTAKABLE = 14;

    /** What a leader pays for each cell of ink that it crosses, since one among many lines is hard to follow. */
    private static final double CROSSING = 2;

    private final Box area;
    private final List<Vec2> points;
    private final BitSet ink = new BitSet();
    private final List<Box> taken = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Polyline> leaders = new ArrayList<>();

    /** The points are all those that will be named. */
    Lettering(Box area, List<Polyline> lines, List<Vec2> points) {
        this.points = points;
        this.area = area;
        lines.forEach(this::ink);
    }

    static double width(String text, double height) {
        return Label.of(Layer.FRAME, text, Vec2.ZERO, height).width();
    }

    List<Label> labels() {
        return labels;
    }

    List<Polyline> leaders() {
        return leaders;
    }

    /** Sets a label beside a point, unless the panel has no room left. */
    void beside(Vec2 point, String text, Color color) {
        place(point, text, color, Double.POSITIVE_INFINITY);
    }

    /** Sets a label only if there is a clear place right beside its point, and returns whether there was. */
    boolean ifClear(Vec2 point, String text, Color color) {
        return place(point, text, color, LONGEST_WITHOUT_LEADER * CELLS_PER_MILLIMETER);
    }

    private boolean place(Vec2 point, String text, Color color, double mostCost) {
        Vec2 half = halfSize(text);
        Vec2 best = null;
        double bestGap = 0;
        double least = mostCost;
        for (double gap : GAPS) {
            for (int i = 0; i < DIRECTIONS && gap * CELLS_PER_MILLIMETER < least; i++) {
                double angle = 2 * Math.PI * i / DIRECTIONS - Math.PI / 4;
                Vec2 way = new Vec2(Math.cos(angle), Math.sin(angle));
                double toBorder = Math.min(half.x() / Math.abs(way.x()), half.y() / Math.abs(way.y()));
                Vec2 center = point.plus(way.times(gap + toBorder));
                boolean led = gap > LONGEST_WITHOUT_LEADER;
                double cost = cost(boxAt(center, half)) + gap * CELLS_PER_MILLIMETER;
                cost += cost < least && isMistakable(boxAt(center, half), point) ? MISTAKABLE : 0;
                cost += cost < least && led ? CROSSING * inkCrossed(point, way, gap) : 0;
                if (cost < least && !(led && crossesLabel(point, point.plus(way.times(gap))))) {
                    least = cost;
                    best = center;
                    bestGap = gap;
                }
            }
        }
        if (best != null) {
            set(best, text, color);
            if (bestGap > LONGEST_WITHOUT_LEADER) {
                Vec2 end = point.plus(best.minus(point).normalized().times(bestGap));
                leaders.add(Polyline.of(Layer.DIMENSIONS, Pen.of(color, 0.11), List.of(point, end)));
                ink(leaders.get(leaders.size() - 1));
            }
        }
        return best != null;
    }

    /** Sets a label at the first of some places that is as clear as any, unless all are taken. */
    void among(List<Vec2> centers, String text, Color color) {
        Vec2 half = halfSize(text);
        Optional<Vec2> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < centers.size() && least > 0; i++) {
            double cost = cost(boxAt(centers.get(i), half));
            if (cost < least) {
                least = cost;
                best = Optional.of(centers.get(i));
            }
        }
        best.ifPresent(center -> set(center, text, color));
    }

    static Vec2 halfSize(String text) {
        return new Vec2(width(text, HEIGHT) / 2 + PADDING, 0.6 * HEIGHT + PADDING);
    }

    private void set(Vec2 center, String text, Color color) {
        taken.add(boxAt(center, halfSize(text)));
        labels.add(Label.of(Layer.DIMENSIONS, text, center.plus(new Vec2(0, 0.45 * HEIGHT)), HEIGHT)
                .withAnchor(Label.Anchor.MIDDLE)
                .withColor(color));
    }

    private double cost(Box box) {
        if (!area.contains(box.min())
                || !area.contains(box.max())
                || taken.stream().anyMatch(box::intersects)) {
            return Double.POSITIVE_INFINITY;
        }
        int covered = 0;
        for (int row = cell(box.min().y()); row <= cell(box.max().y()); row++) {
            covered += ink.get(
                            row * CELLS + cell(box.min().x()),
                            row * CELLS + cell(box.max().x()) + 1)
                    .cardinality();
        }
        return covered == 0 ? 0 : covered + 8 * CELLS_PER_MILLIMETER;
    }

    /** Counts the cells of ink under a leader, but for the point's own dot. */
    private long inkCrossed(Vec2 point, Vec2 way, double length) {
        return along(point.plus(way.times(GAPS[0])), point.plus(way.times(length))).stream()
                .filter(at -> ink.get(cell(at.y()) * CELLS + cell(at.x())))
                .count();
    }

    private boolean isMistakable(Box box, Vec2 own) {
        double reach = Math.min(distance(box, own) + 0.3, LONGEST_WITHOUT_LEADER);
        return points.stream().anyMatch(other -> other.distanceTo(own) > 2 * CELL && distance(box, other) < reach);
    }

    private static double distance(Box box, Vec2 point) {
        Vec3 at = new Vec3(point.x(), point.y(), 0);
        return at.distanceTo(at.max(box.min()).min(box.max()));
    }

    private boolean crossesLabel(Vec2 from, Vec2 to) {
        return along(from, to).stream()
                .anyMatch(at -> taken.stream().anyMatch(box -> box.contains(new Vec3(at.x(), at.y(), 0))));
    }

    private void ink(Polyline line) {
        for (int i = 1; i < line.size(); i++) {
            along(line.point(i - 1), line.point(i)).forEach(at -> ink.set(cell(at.y()) * CELLS + cell(at.x())));
        }
    }

    private static List<Vec2> along(Vec2 from, Vec2 to) {
        int pieces = 1 + (int) (from.distanceTo(to) / CELL);
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            points.add(from.lerp(to, (double) i / pieces));
        }
        return points;
    }

    private static int cell(double coordinate) {
        return Math.max(0, Math.min(CELLS - 1, (int) (coordinate / CELL)));
    }

    private static Box boxAt(Vec2 center, Vec2 half) {
        return Box.around(
                new Vec3(center.x() - half.x(), center.y() - half.y(), 0),
                new Vec3(center.x() + half.x(), center.y() + half.y(), 0));
    }
}
