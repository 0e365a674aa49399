package dev.mirante.core.sheet;

import dev.mirante.core.features.Features;
import dev.mirante.core.features.Sector;
import dev.mirante.core.features.Wall;
import dev.mirante.core.sheet.Callout.Kind;
import dev.mirante.core.sheet.Callout.Target;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what is to be said of each feature, and in which view. Features that are alike are stated once, with a count. */
final class Annotator {

    private final List<Notes> views;
    private final Datum datum;
    private final Figures figures;
    private final double slack;
    private final int mostStations;

    /** Text without its count, and what it is said of. */
    private record Statement(Notes view, String text, Kind kind) {}

    private record Subject(double size, List<Target> targets) {}

    private final Map<Statement, List<Subject>> statements = new LinkedHashMap<>();
    private final Set<String> unstated = new HashSet<>();

    private Annotator(List<Notes> views, Datum datum, Figures figures, int mostStations) {
        this.mostStations = mostStations;
        this.views = views;
        this.datum = datum;
        this.figures = figures;
        slack = 10 * figures.noise();
    }

    /** Fills the notes of the three views, with at most some ordinates on a side. Returns how many places lack one. */
    static int annotate(Features features, List<Notes> views, Datum datum, Figures figures, int mostStations) {
        Annotator annotator = new Annotator(views, datum, figures, mostStations);
        for (Notes view : views) {
            new HoleNotes(view, datum, figures)
                    .add(
                            features.holes().stream()
                                    .filter(hole -> annotator.along(hole.axis()).equals(view))
                                    .toList(),
                            mostStations);
        }
        features.shafts().forEach(annotator::addShaft);
        features.slots().forEach(annotator::addSlot);
        features.arcs().forEach(annotator::addArc);
        features.blends().forEach(annotator::addBlend);
        features.flats().stream()
                .sorted(Comparator.comparingDouble(flat -> -(float) flat.area()))
                .forEach(annotator::addFlat);
        annotator.statements.forEach((statement, subjects) -> statement
                .view()
                .callouts
                .add(new Callout(
                        List.of(Figures.count(subjects.size()) + statement.text()),
                        statement.kind(),
                        subjects.get(0).size(),
                        subjects.stream()
                                .flatMap(subject -> subject.targets().stream())
                                .toList())));
        return annotator.unstated.size();
    }

    /** Returns the view that looks most nearly along a direction. */
    private Notes along(Vec3 direction) {
        int axis = datum.nearestTo(direction);
        return views.stream()
                .filter(view -> datum.nearestTo(view.pose.forward()) == axis)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the first view that sees a direction at its full length, or most nearly so. */
    private Notes beside(Vec3 direction) {
        return Collections.min(
                views,
                Comparator.comparingDouble(
                        view -> Math.rint(1e3 * Math.abs(view.pose.forward().dot(direction)))));
    }

    private void state(Notes view, String text, Kind kind, double size, List<Target> targets) {
        Cancellation.check();
        statements
                .computeIfAbsent(new Statement(view, text, kind), statement -> new ArrayList<>())
                .add(new Subject(size, targets));
    }

    private void locate(Notes view, Vec3 center, double radius) {
        if (view.stations(0).size() < mostStations && view.stations(1).size() < mostStations) {
            view.locate(center, radius);
        } else if (!view.states(0, center) || !view.states(1, center)) {
            unstated.add(center.toString());
        }
    }

    /** A boss has its diameter on its circle. Steps that hide each other or crowd there have theirs across the profile. */
    private void addShaft(List<Wall> walls) {
        Vec3 axis = walls.get(0).axis();
        Notes endOn = along(axis);
        Notes profile = beside(axis);
        Vec3 out = axis.cross(profile.pose.forward()).normalized();
        List<Wall> cylinders = walls.stream().filter(Wall::isCylinder).toList();
        boolean square = datum.isSquare(axis);
        for (Wall wall : walls) {
            if (!wall.isCylinder()) {
                addCone(wall, profile, out);
            } else if (square
                    && cylinders.size() < 3
                    && cylinders.stream().noneMatch(other -> hides(other, wall, endOn))) {
                state(
                        endOn,
                        figures.diameter(wall.radius()),
                        Kind.DIAMETER,
                        2 * wall.radius(),
                        List.of(new Target(wall.middle(), wall.radius(), wall.sector(), false)));
            } else {
                List<Target> targets = new ArrayList<>();
                for (double share : new double[] {0.5, 0.3, 0.7, 0.12, 0.88}) {
                    for (Vec3 side : List.of(out, out.negated())) {
                        targets.add(new Target(
                                wall.start().lerp(wall.end(), share),
                                wall.radius(),
                                new Sector(side, square ? 0 : 90),
                                false));
                    }
                }
                state(
                        profile,
                        figures.diameter(wall.radius()),
                        square ? Kind.ACROSS : Kind.NOTE,
                        2 * wall.radius(),
                        targets);
            }
        }
        if (square) {
            locate(
                    endOn,
                    walls.get(0).middle(),
                    walls.stream().mapToDouble(Wall::radius).max().orElseThrow());
        }
    }

    private static boolean hides(Wall first, Wall second, Notes view) {
        return first.radius() > second.radius()
                && second.middle().minus(first.middle()).dot(view.pose.forward()) > 0;
    }

    /** A short cone is a chamfer. A long one is a taper, whose ends are placed as shoulders are. */
    private void addCone(Wall cone, Notes profile, Vec3 out) {
        double radius = (cone.startRadius() + cone.endRadius()) / 2;
        Vec3 tilt = cone.axis().times((cone.startRadius() - cone.endRadius()) / cone.length());
        List<Target> targets = Stream.of(out, out.negated())
                .map(side -> new Target(
                        cone.middle().plus(side.times(radius)),
                        0,
                        new Sector(side.plus(tilt).normalized(), 130),
                        false))
                .toList();
        if (cone.length() <= radius / 2) {
            state(
                    profile,
                    "CHAMFER " + figures.text(cone.length()) + " × " + Figures.angle(cone.taper()),
                    Kind.NOTE,
                    0,
                    targets);
            return;
        }
        state(
                profile,
                "TAPER " + figures.diameter(cone.startRadius()) + " TO " + figures.diameter(cone.endRadius()),
                Kind.NOTE,
                0,
                targets);
        if (datum.isSquare(cone.axis())) {
            for (int end = 0; end < 2; end++) {
                Vec3 center = end == 0 ? cone.start() : cone.end();
                Vec3 arm = out.times(end == 0 ? cone.startRadius() : cone.endRadius());
                addLevel(profile, datum.nearestTo(cone.axis()), List.of(center.plus(arm), center.minus(arm)));
            }
        }
    }

    /** A slot is its width by its whole length, and the centres of both its ends are placed. */
    private void addSlot(Features.Slot slot) {
        Wall first = slot.first();
        Notes view = along(first.axis());
        double between =
                slot.second().middle().minus(first.middle()).cross(first.axis()).length();
        String depth = slot.floor()
                .map(down -> " × " + figures.text(first.length()) + " DEEP"
                        + (down.dot(view.pose.forward()) < 0 ? " FAR SIDE" : ""))
                .orElse(" THRU");
        String text =
                "SLOT " + figures.text(2 * first.radius()) + " × " + figures.text(between + 2 * first.radius()) + depth;
        List<Wall> ends = List.of(first, slot.second());
        state(
                view,
                text,
                Kind.NOTE,
                0,
                ends.stream()
                        .map(end -> new Target(end.middle(), end.radius(), end.sector(), false))
                        .toList());
        ends.forEach(end -> locate(view, end.middle(), end.radius()));
    }

    private void addArc(Features.Arc arc) {
        Wall wall = arc.wall();
        Notes view = along(wall.axis());
        boolean square = datum.isSquare(wall.axis());
        Target target = square
                ? new Target(
                        wall.middle(),
                        wall.radius(),
                        wall.sector(),
                        wall.isConcave() && wall.sector().degrees() < 140)
                : new Target(
                        wall.middle().plus(wall.sector().middle().times(wall.radius())),
                        0,
                        new Sector(view.pose.up(), 360),
                        false);
        state(
                view,
                "R" + figures.text(wall.radius()),
                square ? Kind.RADIUS : Kind.NOTE,
                wall.radius(),
                List.of(target));
        if (square
                && !arc.isFillet()
                && Arrays.stream(view.axes).allMatch(axis -> datum.isWithin(wall.middle(), axis, -slack))) {
            locate(view, wall.middle(), 0);
        }
    }

    /** A blend has its radius in a view that sees its profile. One that only leads a fillet round a corner has none. */
    private void addBlend(Features.Blend blend) {
        Notes view = beside(blend.axis());
        Vec3 out = blend.axis().cross(view.pose.forward()).normalized();
        String text = (blend.distance() == 0 ? "SR" : "R") + figures.text(blend.radius());
        boolean corner = blend.sector().degrees() < 200;
        if (corner && statements.keySet().stream().anyMatch(statement -> text.endsWith(statement.text()))) {
            return;
        }
        List<Target> targets = Stream.of(out, out.negated())
                .filter(side ->
                        blend.sector().holds(side) || side.dot(blend.sector().middle()) > 0.5)
                .map(side -> new Target(
                        blend.center().plus(side.times(blend.distance())),
                        blend.radius(),
                        new Sector(
                                side.times(blend.middle().x())
                                        .plus(blend.axis().times(blend.middle().y()))
                                        .normalized(),
                                50),
                        blend.isConcave()))
                .toList();
        if (!targets.isEmpty()) {
            state(view, text, Kind.RADIUS, blend.radius(), targets);
        }
    }

    /** A face across an axis is placed where it shows longest. A sloping one is placed by its edges. */
    private void addFlat(Features.Flat flat) {
        Cancellation.check();
        if (datum.isSquare(flat.normal())) {
            int axis = datum.nearestTo(flat.normal());
            Vec3 size = Box.around(flat.corners().toArray(Vec3[]::new)).size();
            views.stream()
                    .filter(view -> view.axes[0] == axis || view.axes[1] == axis)
                    .min(Comparator.comparingDouble(
                            view -> Math.rint(5 * Math.abs(size.dot(view.pose.forward())) / size.length())))
                    .ifPresent(view -> addLevel(view, axis, flat.corners()));
            return;
        }
        for (int i = 0; i < flat.sharpEdges().size(); i += 2) {
            List<Vec3> ends = flat.sharpEdges().subList(i, i + 2);
            Vec3 way = ends.get(1).minus(ends.get(0));
            if (way.length() > slack && datum.isSquare(way.normalized())) {
                Notes view = along(way);
                Arrays.stream(view.axes).forEach(axis -> addLevel(view, axis, ends));
            }
        }
    }

    private void addLevel(Notes view, int axis, List<Vec3> points) {
        Vec3 point = points.get(0);
        int way = view.axes[0] == axis ? 0 : 1;
        boolean stated = views.stream()
                .anyMatch(other ->
                        IntStream.of(0, 1).anyMatch(its -> other.axes[its] == axis && other.states(its, point)));
        if (stated || !datum.isWithin(point, axis, slack)) {
            return;
        }
        if (view.stations(way).size() < mostStations) {
            view.add(way, points, 0);
        } else {
            unstated.add(axis + " " + figures.text(datum.coordinate(point, axis)));
        }
    }
}
