package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Marks holes and bosses: with a cross where they are seen end-on, and with their axes in the other views. */
final class CenterLines {
    private static final double OVERSHOOT = 2;
    private static final double LONG_DASH = 8;
    private static final double SHORT_DASH = 1.5;
    private static final double GAP = 0.75;

    /** A polygon of twelve sides is this much narrower across its flats than across its corners. */
    private static final double ACROSS_FLATS = 0.96;

    /** Lines whose places differ by less than this are in line. */
    private static final double IN_LINE = 0.02;

    /** A piece of line in some direction: how far it lies to the side of the page's origin, and its two ends. */
    private record Run(double offset, double start, double end) {}

    private final Page page;

    private CenterLines(Page page) {
        this.page = page;
    }

    /** Takes views along the axes of the world. */
    static void add(List<Figure> figures, Page page) {
        CenterLines marks = new CenterLines(page);
        for (Figure endOn : figures) {
            List<Circle> circles = endOn.edges().stream()
                    .flatMap(line -> Circle.of(line).stream())
                    .sorted(Comparator.comparingDouble(Circle::radius).reversed())
                    .toList();
            marks.addCrosses(circles);
            for (Figure beside : figures) {
                Vec2 direction = beside.directionOf(endOn.pose().forward());
                if (!circles.isEmpty() && direction.length() > 0.5) {
                    List<Circle> moved = circles.stream()
                            .map(circle -> new Circle(beside.onPage(endOn.inWorld(circle.center())), circle.radius()))
                            .toList();
                    marks.addAxes(moved, runsOf(beside, direction), direction);
                }
            }
        }
    }

    /** Of circles about one centre, the first gets the cross. */
    private void addCrosses(List<Circle> circles) {
        List<Vec2> marked = new ArrayList<>();
        for (Circle circle : circles) {
            if (marked.stream().noneMatch(center -> center.distanceTo(circle.center()) < GAP)) {
                marked.add(circle.center());
                double reach = circle.radius() + Math.min(OVERSHOOT, circle.radius() / 2);
                for (Vec2 arm : List.of(new Vec2(reach, 0), new Vec2(0, reach))) {
                    chain(circle.center().minus(arm), circle.center().plus(arm));
                }
            }
        }
    }

    private static List<Run> runsOf(Figure figure, Vec2 direction) {
        List<Run> runs = new ArrayList<>();
        for (Polyline line : figure.edges()) {
            for (int i = 1; i < line.size(); i++) {
                Vec2 a = line.point(i - 1);
                Vec2 b = line.point(i);
                if (Math.abs(direction.cross(b.minus(a))) < 1e-3 * a.distanceTo(b)) {
                    double first = direction.dot(a);
                    double second = direction.dot(b);
                    runs.add(new Run(direction.cross(a), Math.min(first, second), Math.max(first, second)));
                }
            }
        }
        return runs;
    }

    /** An axis runs as far as a view shows both walls of its cylinder. */
    private void addAxes(List<Circle> circles, List<Run> runs, Vec2 direction) {
        List<Run> axes = new ArrayList<>();
        for (Circle circle : circles) {
            double offset = direction.cross(circle.center());
            List<Run> otherWalls = walls(runs, offset, -circle.radius());
            for (Run wall : walls(runs, offset, circle.radius())) {
                for (Run other : otherWalls) {
                    double start = Math.max(wall.start(), other.start());
                    double end = Math.min(wall.end(), other.end());
                    if (end - start > IN_LINE) {
                        merge(new Run(offset, start - OVERSHOOT, end + OVERSHOOT), axes);
                    }
                }
            }
        }
        for (Run axis : axes) {
            Vec2 foot = new Vec2(-direction.y(), direction.x()).times(axis.offset());
            chain(foot.plus(direction.times(axis.start())), foot.plus(direction.times(axis.end())));
        }
    }

    private static List<Run> walls(List<Run> runs, double axis, double signedRadius) {
        return runs.stream()
                .filter(run -> {
                    double share = (run.offset() - axis) / signedRadius;
                    return share > ACROSS_FLATS && share < 1 + IN_LINE / Math.abs(signedRadius);
                })
                .toList();
    }

    /** Adds a run to some that do not meet, as one with all that it meets. */
    private static void merge(Run added, List<Run> runs) {
        Run whole = added;
        for (int i = runs.size() - 1; i >= 0; i--) {
            Run run = runs.get(i);
            if (Math.abs(run.offset() - added.offset()) < IN_LINE
                    && run.start() <= added.end()
                    && added.start() <= run.end()) {
                whole = new Run(run.offset(), Math.min(run.start(), whole.start()), Math.max(run.end(), whole.end()));
                runs.remove(i);
            }
        }
        runs.add(whole);
    }

    /** Draws long and short dashes in turn, with a long one at each end and a short one in the middle. */
    private void chain(Vec2 from, Vec2 to) {
        double length = from.distanceTo(to);
        double between = SHORT_DASH + 2 * GAP;
        int dashes = length < 2.5 * between ? 1 : 2 * Math.max(1, (int) Math.round(length / (LONG_DASH + between) / 2));
        double period = (length + between) / dashes;
        for (int i = 0; i < dashes; i++) {
            double end = (i + 1) * period - between;
            dash(from, to, i * period / length, end / length);
            if (i + 1 < dashes) {
                dash(from, to, (end + GAP) / length, (end + GAP + SHORT_DASH) / length);
            }
        }
    }

    private void dash(Vec2 from, Vec2 to, double start, double end) {
        page.add(Layer.CENTERS, Page.THIN, from.lerp(to, start), from.lerp(to, end));
    }
}
