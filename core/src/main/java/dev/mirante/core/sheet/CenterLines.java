package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.features.Features;
import dev.mirante.core.features.Wall;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Junctions;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Marks the holes, bosses and slots of one view: with a cross where they are seen end-on, or else with their axes. */
final class CenterLines {
    private static final double OVERSHOOT = 2;
    private static final double LONG_DASH = 8;
    private static final double SHORT_DASH = 1.5;
    private static final double GAP = 0.75;

    /** Smaller circles get no lines, which would blot them out, unless they are to be dimensioned. */
    private static final double SMALLEST_RADIUS = 0.75;

    /** Lines whose places differ by less than this are in line. */
    private static final double IN_LINE = 0.02;

    /** A piece of line in some direction: how far it lies to the side of the page's origin, and its two ends. */
    private record Run(Vec2 direction, double offset, double start, double end) {}

    private final Figure figure;
    private final Page page;

    CenterLines(Figure figure, Page page) {
        this.figure = figure;
        this.page = page;
    }

    void add(Features features, boolean detailed) {
        List<Wall> walls = new ArrayList<>();
        features.holes().forEach(hole -> walls.addAll(hole.walls()));
        features.shafts().forEach(walls::addAll);
        features.slots().forEach(slot -> Collections.addAll(walls, slot.first(), slot.second()));
        walls.sort(Comparator.comparingDouble(wall -> -wall.radius()));
        Junctions crosses = new Junctions(walls.size(), IN_LINE);
        List<Run> runs = new ArrayList<>();
        for (Wall wall : walls) {
            Cancellation.check();
            double radius = wall.radius() * figure.magnification();
            Vec2 direction = figure.directionOf(wall.axis());
            if (radius < (detailed ? SMALLEST_RADIUS / 3 : SMALLEST_RADIUS)) {
                continue;
            }
            if (direction.length() > 1e-3) {
                if (isSeenFromTheSide(wall)) {
                    runs.add(runOf(wall, direction.normalized()));
                }
            } else if (detailed || figure.keeps(wall.start(), 0) || figure.keeps(wall.end(), 0)) {
                addCross(figure.onPage(wall.start()), radius, crosses);
            }
        }
        addAxes(runs);
    }

    /** A section has no hidden lines, so it shows only the holes that it cuts. */
    private boolean isSeenFromTheSide(Wall wall) {
        return figure.keeps(wall.middle(), wall.radius())
                && (!wall.isConcave()
                        || figure.sections().isEmpty()
                        || figure.sections().stream()
                                .anyMatch(plane -> Math.abs(plane.signedDistanceTo(wall.middle())) < wall.radius()));
    }

    /** Of circles about one centre, the first gets the cross. */
    private void addCross(Vec2 center, double radius, Junctions crosses) {
        int known = crosses.size();
        if (crosses.add(center.x(), center.y()) == known) {
            double reach = radius + Math.min(OVERSHOOT, radius / 2);
            for (Vec2 arm : List.of(new Vec2(reach, 0), new Vec2(0, reach))) {
                chain(center.minus(arm), center.plus(arm));
            }
        }
    }

    private Run runOf(Wall wall, Vec2 way) {
        Vec2 direction = way.dot(new Vec2(0.83, 0.557)) < 0 ? way.negated() : way;
        Vec2 start = figure.onPage(wall.start());
        double first = direction.dot(start);
        double second = direction.dot(figure.onPage(wall.end()));
        return new Run(
                direction,
                direction.cross(start),
                Math.min(first, second) - OVERSHOOT,
                Math.max(first, second) + OVERSHOOT);
    }

    /** Runs that are in line and meet are drawn as one. */
    private void addAxes(List<Run> runs) {
        Junctions lines = new Junctions(runs.size(), IN_LINE);
        Map<Integer, List<Run>> inLine = new TreeMap<>();
        for (Run run : runs) {
            inLine.computeIfAbsent(
                            lines.add(
                                    run.offset(),
                                    100
                                            * Math.atan2(
                                                    run.direction().y(),
                                                    run.direction().x())),
                            line -> new ArrayList<>())
                    .add(run);
        }
        for (List<Run> line : inLine.values()) {
            line.sort(Comparator.comparingDouble(Run::start));
            for (int next = 0; next < line.size(); ) {
                Run first = line.get(next);
                double end = first.end();
                for (; next < line.size() && line.get(next).start() <= end; next++) {
                    end = Math.max(end, line.get(next).end());
                }
                Vec2 foot = new Vec2(-first.direction().y(), first.direction().x()).times(first.offset());
                chain(
                        foot.plus(first.direction().times(first.start())),
                        foot.plus(first.direction().times(end)));
            }
        }
    }

    /** Draws the circles that bolts stand on, in long and short dashes. */
    void add(List<Notes.PitchCircle> circles) {
        for (Notes.PitchCircle circle : circles) {
            Vec2 center = figure.onPage(circle.center());
            double radius = circle.radius() * figure.magnification();
            int count = Math.max(4, (int) Math.round(2 * Math.PI * radius / (LONG_DASH + SHORT_DASH + 2 * GAP)));
            double unit = 2 * Math.PI / count / (LONG_DASH + SHORT_DASH + 2 * GAP);
            for (int i = 0; i < count; i++) {
                double start = 2 * Math.PI * i / count - unit * LONG_DASH / 2;
                arc(center, radius, start, unit * LONG_DASH, 8);
                arc(center, radius, start + unit * (LONG_DASH + GAP), unit * SHORT_DASH, 1);
            }
        }
    }

    private void arc(Vec2 center, double radius, double start, double sweep, int chords) {
        Vec2[] points = new Vec2[chords + 1];
        Arrays.setAll(
                points,
                i -> center.plus(new Vec2(Math.cos(start + sweep * i / chords), Math.sin(start + sweep * i / chords))
                        .times(radius)));
        page.add(Layer.CENTERS, Page.THIN, points);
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
