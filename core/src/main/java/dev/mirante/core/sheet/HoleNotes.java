package dev.mirante.core.sheet;

import dev.mirante.core.features.Hole;
import dev.mirante.core.features.Sector;
import dev.mirante.core.features.Wall;
import dev.mirante.core.sheet.Callout.Target;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Says what the holes of one view are and where: by ordinates, as a bolt circle or a grid, or in a table. */
final class HoleNotes {
    /** More holes than this, in no pattern, go into a table. */
    private static final int MOST_WITHOUT_TABLE = 10;

    /** More like holes than this are stated as a grid if they are one, and not listed. */
    private static final int MOST_LISTED_OF_GRID = 60;

    private final Notes view;
    private final Datum datum;
    private final Figures figures;
    private final double slack;

    HoleNotes(Notes view, Datum datum, Figures figures) {
        this.view = view;
        this.datum = datum;
        this.figures = figures;
        slack = 10 * figures.noise();
    }

    void add(List<Hole> holes, int mostStations) {
        Map<List<String>, List<Hole>> kinds = new LinkedHashMap<>();
        Comparator<Hole> order = Comparator.<Hole>comparingDouble(
                        hole -> Math.rint(hole.bore().radius() / slack))
                .thenComparingDouble(hole -> Math.rint(place(hole.entry()).y() / slack))
                .thenComparingDouble(hole -> place(hole.entry()).x());
        for (Hole found : holes.stream().sorted(order).toList()) {
            Cancellation.check();
            Hole hole = isFromFarSide(found) && isSymmetrical(found) ? found.reversed() : found;
            kinds.computeIfAbsent(describe(hole), kind -> new ArrayList<>()).add(hole);
        }
        kinds.entrySet()
                .removeIf(kind ->
                        addBoltCircles(kind.getKey(), kind.getValue()) || addGrid(kind.getKey(), kind.getValue()));
        boolean table = kinds.values().stream().mapToInt(List::size).sum() > Math.min(MOST_WITHOUT_TABLE, mostStations);
        kinds.forEach((description, alike) -> {
            if (table) {
                view.listings.add(new Notes.Listing(counted(description, alike.size()), alike));
                view.markDatum(0);
                view.markDatum(1);
            } else {
                callOut(description, alike);
                alike.forEach(hole -> view.locate(hole.entry(), hole.radius()));
            }
        });
    }

    private Vec2 place(Vec3 point) {
        return new Vec2(datum.coordinate(point, view.axes[0]), datum.coordinate(point, view.axes[1]));
    }

    private boolean isFromFarSide(Hole hole) {
        return hole.axis().dot(view.pose.forward()) < 0;
    }

    private boolean isSymmetrical(Hole hole) {
        return hole.openEnds() != 1 && shape(hole).equals(shape(hole.reversed()));
    }

    private List<String> describe(Hole hole) {
        List<String> lines = shape(hole);
        if (isFromFarSide(hole) && hole.openEnds() > 0) {
            lines.add("FROM FAR SIDE");
        }
        if (!datum.isSquare(hole.axis())) {
            Vec3 axis = hole.axis();
            double lean = Math.toDegrees(Math.acos(Math.abs(axis.dot(view.pose.forward()))));
            double bearing = Math.toDegrees(Math.atan2(axis.dot(view.pose.up()), axis.dot(view.pose.right())));
            lines.add("TILTED " + Figures.angle(lean) + " TOWARDS " + Figures.angle((bearing + 360.01) % 360 - 0.01));
        }
        return lines;
    }

    /** The bore comes first, and then the other walls from the mouth inwards. Depths count from the mouth. */
    private List<String> shape(Hole hole) {
        Wall bore = hole.bore();
        String size = figures.diameter(bore.startRadius())
                + (bore.isCylinder() ? "" : " TO " + figures.diameter(bore.endRadius()));
        String depth = figures.text(hole.start().distanceTo(bore.end()));
        List<String> lines = new ArrayList<>();
        lines.add(size + (hole.isThrough() ? " THRU" : " × " + depth + (hole.openEnds() == 0 ? " ENCLOSED" : " DEEP")));
        int middle = hole.walls().indexOf(bore);
        addSteps(hole, middle, "", lines);
        if (hole.isThrough()) {
            addSteps(hole.reversed(), hole.walls().size() - 1 - middle, " OTHER END", lines);
        }
        for (Wall wall : hole.isThrough()
                ? List.<Wall>of()
                : hole.walls().subList(middle + 1, hole.walls().size())) {
            lines.add(wall.isCylinder() ? between(hole, wall) : Figures.angle(2 * wall.taper()) + " POINT");
        }
        return lines;
    }

    private void addSteps(Hole hole, int count, String where, List<String> lines) {
        double narrowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            Wall wall = hole.walls().get(i);
            if (wall.isCylinder() && wall.radius() < narrowest - slack) {
                lines.add("CBORE " + figures.diameter(wall.radius()) + " × "
                        + figures.text(hole.start().distanceTo(wall.end())) + " DEEP" + where);
                narrowest = wall.radius();
            } else if (wall.isCylinder()) {
                lines.add(between(hole, wall) + where);
            } else {
                String depth = i == 0 ? "" : " AT " + figures.text(hole.start().distanceTo(wall.start())) + " DEEP";
                lines.add("CSK " + figures.diameter(wall.radius()) + " × " + Figures.angle(2 * wall.taper()) + depth
                        + where);
            }
        }
    }

    private String between(Hole hole, Wall wall) {
        return figures.diameter(wall.radius()) + " FROM "
                + figures.text(hole.start().distanceTo(wall.start())) + " TO "
                + figures.text(hole.start().distanceTo(wall.end())) + " DEEP";
    }

    private static List<String> counted(List<String> description, int count) {
        List<String> lines = new ArrayList<>(description);
        lines.set(0, Figures.count(count) + lines.get(0));
        return lines;
    }

    private void callOut(List<String> description, List<Hole> holes, String... more) {
        List<String> lines = counted(description, holes.size());
        Collections.addAll(lines, more);
        boolean square = datum.isSquare(holes.get(0).axis());
        Sector all = new Sector(view.pose.right(), 360);
        view.callouts.add(new Callout(
                lines,
                square ? Callout.Kind.DIAMETER : Callout.Kind.NOTE,
                2 * holes.get(0).bore().radius(),
                holes.stream()
                        .map(hole ->
                                new Target(hole.entry(), square ? hole.bore().radius() : 0, all, false))
                        .toList()));
    }

    /** Takes holes that all lie on bolt circles about their common middle. Four in a square plate are no bolt circle. */
    private boolean addBoltCircles(List<String> description, List<Hole> holes) {
        Vec3 center =
                holes.stream().map(Hole::entry).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / holes.size());
        Vec2 middle = place(center);
        boolean onAxis = datum.isRound(view.axes[0]) && datum.isRound(view.axes[1]) && middle.length() <= slack;
        Map<String, List<Hole>> rings = new LinkedHashMap<>();
        holes.forEach(hole -> rings.computeIfAbsent(
                        figures.diameter(place(hole.entry()).distanceTo(middle)), ring -> new ArrayList<>())
                .add(hole));
        if (rings.size() > 3
                || !datum.isSquare(holes.get(0).axis())
                || !rings.values().stream().allMatch(ring -> (onAxis || ring.size() != 4) && isEven(ring, middle))) {
            return false;
        }
        rings.forEach((diameter, ring) -> {
            double first = bearings(ring, middle)[0];
            String spacing = "EQ SP ON " + diameter + " PCD";
            callOut(
                    description,
                    ring,
                    Math.abs(first) < 0.05
                            ? new String[] {spacing}
                            : new String[] {spacing, "FIRST AT " + Figures.angle(first)});
            view.pitchCircles.add(
                    new Notes.PitchCircle(center, place(ring.get(0).entry()).distanceTo(middle)));
        });
        view.locate(center, 0);
        return true;
    }

    /** Returns the degrees counter-clockwise from the right, in order. */
    private double[] bearings(List<Hole> ring, Vec2 middle) {
        double mirror = Math.signum(view.pose.right().dot(datum.axis(view.axes[0])));
        return ring.stream()
                .map(hole -> place(hole.entry()).minus(middle))
                .mapToDouble(way -> (Math.toDegrees(Math.atan2(way.y(), mirror * way.x())) + 360.01) % 360 - 0.01)
                .sorted()
                .toArray();
    }

    private boolean isEven(List<Hole> ring, Vec2 middle) {
        double[] bearings = bearings(ring, middle);
        double radius = place(ring.get(0).entry()).distanceTo(middle);
        return ring.size() >= 3
                && radius > slack
                && IntStream.range(0, bearings.length)
                        .allMatch(i -> Math.abs(Math.toRadians(bearings[i] - bearings[0] - 360.0 * i / bearings.length))
                                        * radius
                                <= slack);
    }

    /** Takes holes, in the order of their rows, that fill a grid. */
    private boolean addGrid(List<String> description, List<Hole> holes) {
        if (holes.size() <= MOST_LISTED_OF_GRID) {
            return false;
        }
        Area all = Area.around(holes.stream().map(hole -> place(hole.entry())).toList());
        int columns = (int) holes.stream()
                .filter(hole -> place(hole.entry()).y() <= all.top() + slack)
                .count();
        int rows = holes.size() / columns;
        Vec2 pitch = new Vec2(all.width() / Math.max(1, columns - 1), all.height() / Math.max(1, rows - 1));
        BitSet filled = new BitSet();
        for (Hole hole : holes) {
            Vec2 offset = place(hole.entry()).minus(new Vec2(all.left(), all.top()));
            int column = columns == 1 ? 0 : (int) Math.round(offset.x() / pitch.x());
            int row = rows == 1 ? 0 : (int) Math.round(offset.y() / pitch.y());
            if (offset.distanceTo(new Vec2(column * pitch.x(), row * pitch.y())) > slack) {
                return false;
            }
            filled.set(row * columns + column);
        }
        if (filled.cardinality() != holes.size()) {
            return false;
        }
        callOut(
                description,
                holes,
                columns + " ACROSS" + (columns > 1 ? " AT " + figures.text(pitch.x()) + " PITCH" : ""),
                rows + " UP" + (rows > 1 ? " AT " + figures.text(pitch.y()) + " PITCH" : ""));
        Hole first = Collections.min(
                holes, Comparator.comparingDouble(hole -> place(hole.entry()).dot(new Vec2(1, 1))));
        view.locate(first.entry(), first.radius());
        return true;
    }
}
