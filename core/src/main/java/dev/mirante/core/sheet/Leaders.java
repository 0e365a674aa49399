package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Dimension;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.sheet.Callout.Kind;
import dev.mirante.core.sheet.Callout.Target;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds free paper for the callouts of one view, where their leaders are short and cross little. */
final class Leaders {
    private static final double SHORTEST = 6;
    private static final double LONGEST = 130;
    private static final double STRIDE = 1.5;
    private static final double SHELF = 3;

    /** Keeps two callouts from reading as one. */
    private static final double MARGIN = 1;

    private static final int DEGREES_APART = 10;
    private static final int MOST_TARGETS = 16;

    /** Costs, in millimetres of leader. */
    private static final double PER_CROSSING = 3;

    private static final double TURNING_BACK = 15;
    private static final double ON_THE_PART = 45;
    private static final double PER_STEP_IN_OTHER_VIEW = 8;

    /** One way to set a callout: its leader runs from a tip to a knee, and then level to the right (1) or left (-1). */
    private record Choice(double cost, Vec2 center, Vec2 tip, Vec2 knee, int side) {}

    private final Figure figure;
    private final List<Area> others;
    private final Figures figures;
    private final Page page;
    private final Room room;

    Leaders(Figure figure, List<Area> views, Figures figures, Page page) {
        this.figure = figure;
        this.figures = figures;
        this.page = page;
        others = views.stream()
                .filter(area -> !area.equals(figure.area()))
                .map(area -> area.grown(2))
                .toList();
        room = page.room();
    }

    /** Sets a callout, and returns whether there was room. */
    boolean add(Callout callout) {
        Vec2 size = new Vec2(
                callout.lines().stream()
                        .mapToDouble(line -> Area.of(Page.note(line, Vec2.ZERO)).width())
                        .max()
                        .orElseThrow(),
                Page.LINE_PITCH * callout.lines().size());
        Choice best = null;
        for (Target target : outermost(callout.targets())) {
            Cancellation.check();
            for (Vec2 direction : directions(target, callout.kind())) {
                boolean across = callout.kind() == Kind.ACROSS;
                Vec2 aside = new Vec2(-direction.y(), direction.x());
                // A line across a shaft may have to bend as it leaves, to get past other figures.
                for (double lean : across ? new double[] {0, 0.7, -0.7} : new double[] {0}) {
                    Vec2 way = direction.plus(aside.times(lean)).normalized().times(target.isFromCenter() ? -1 : 1);
                    best = better(best, target, direction, way, across, size);
                }
            }
        }
        if (best == null) {
            return false;
        }
        Choice choice = best;
        Vec2 opposite = choice.center().times(2).minus(choice.tip());
        Runnable marks = () -> draw(callout, choice, size, opposite);
        Vec2 span = choice.tip().minus(opposite);
        double value = figures.value(callout.size());
        switch (callout.kind()) {
            case NOTE -> marks.run();
            case RADIUS ->
                page.measure(
                        Dimension.Kind.RADIUS, value, List.of(choice.center(), choice.tip(), choice.knee()), marks);
            case DIAMETER ->
                page.measure(Dimension.Kind.DIAMETER, value, List.of(opposite, choice.tip(), choice.knee()), marks);
            case ACROSS ->
                page.measure(
                        Math.abs(span.x()) > Math.abs(span.y()) ? Dimension.Kind.HORIZONTAL : Dimension.Kind.VERTICAL,
                        value,
                        List.of(opposite, choice.tip(), choice.knee()),
                        marks);
        }
        return true;
    }

    /** Prefers the targets that a section has left, and of many those near the edge. */
    private List<Target> outermost(List<Target> targets) {
        List<Target> left = targets.stream()
                .filter(target -> figure.keeps(target.center(), target.radius()))
                .toList();
        List<Target> all = left.isEmpty() ? targets : left;
        return all.size() <= MOST_TARGETS
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(target -> -figure.onPage(target.center())
                                .distanceTo(figure.area().center())))
                        .limit(MOST_TARGETS)
                        .toList();
    }

    /** A leader that ran level or upright would pass for one of the part's lines. */
    private List<Vec2> directions(Target target, Kind kind) {
        List<Vec2> directions = new ArrayList<>();
        for (int degrees = 0; degrees < 360 && kind != Kind.ACROSS; degrees += DEGREES_APART) {
            Vec2 way = new Vec2(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
            Vec3 inWorld = figure.pose()
                    .right()
                    .times(way.x())
                    .minus(figure.pose().up().times(way.y()));
            if (degrees % 90 > DEGREES_APART
                    && degrees % 90 < 90 - DEGREES_APART
                    && target.sector().holds(inWorld)) {
                directions.add(way);
            }
        }
        Vec2 middle = figure.directionOf(target.sector().middle());
        if (directions.size() < 4 && middle.length() > 0.1) {
            directions.add(middle.normalized());
        }
        return directions;
    }

    private @Nullable Choice better(
            @Nullable Choice known, Target target, Vec2 direction, Vec2 way, boolean across, Vec2 size) {
        Vec2 center = figure.onPage(target.center());
        Vec2 arm = direction.times(target.radius() * figure.magnification());
        Vec2 tip = center.plus(arm);

        Choice best = known;
        double cost = across
                ? PER_CROSSING * room.crossings(center.minus(arm), tip) + 20 * Math.abs(way.cross(direction))
                : 10 * Math.abs(Math.abs(way.x()) - 0.7);
        for (double length = STRIDE;
                length <= LONGEST && cost < (best == null ? Double.POSITIVE_INFINITY : best.cost());
                length += STRIDE) {
            Vec2 knee = tip.plus(way.times(length));
            cost += STRIDE + PER_CROSSING * room.crossings(knee.minus(way.times(STRIDE)), knee);
            cost += others.stream().anyMatch(area -> area.holds(new Area(knee.x(), knee.y(), 0, 0)))
                    ? PER_STEP_IN_OTHER_VIEW
                    : 0;
            for (int side = -1; side <= 1 && length >= SHORTEST; side += 2) {
                Area block = block(knee, side, size);
                // One line may also turn back over a steep leader, which passes it clear.
                boolean onward = side * way.x() > -1e-6;
                if ((onward || (size.y() <= Page.LINE_PITCH && Math.abs(way.x()) < 0.6))
                        && room.isFree(block.grown(MARGIN))
                        && others.stream().noneMatch(block::meets)) {
                    double whole = cost
                            + (onward ? 0 : TURNING_BACK)
                            + PER_CROSSING * room.crossings(knee, knee.plus(new Vec2(side * SHELF, 0)))
                            + (block.meets(figure.area()) ? ON_THE_PART : 0);
                    best = whole < (best == null ? Double.POSITIVE_INFINITY : best.cost())
                            ? new Choice(whole, center, tip, knee, side)
                            : best;
                }
            }
        }
        return best;
    }

    /** The shelf points at the middle of the first line. */
    private static Area block(Vec2 knee, int side, Vec2 size) {
        return new Area(
                knee.x() + side * (SHELF + 1) - (side < 0 ? size.x() : 0),
                knee.y() - Page.LINE_PITCH / 2,
                size.x(),
                size.y());
    }

    private void draw(Callout callout, Choice choice, Vec2 size, Vec2 opposite) {
        boolean across = callout.kind() == Kind.ACROSS && !opposite.equals(choice.tip());
        Vec2 way = (across ? choice.tip().minus(opposite) : choice.knee().minus(choice.tip())).normalized();
        Vec2 end = choice.knee().plus(new Vec2(choice.side() * SHELF, 0));
        if (across) {
            page.add(Layer.DIMENSIONS, Page.THIN, opposite, choice.tip());
        }
        page.add(Layer.DIMENSIONS, Page.THIN, choice.tip(), choice.knee(), end);
        boolean inside = across && opposite.distanceTo(choice.tip()) > 2.5 * Page.ARROWHEAD_LENGTH;
        page.addArrowhead(
                choice.tip(), inside ? way : choice.tip().minus(choice.knee()).normalized());
        if (inside) {
            page.addArrowhead(opposite, way.negated());
        }
        Area block = block(choice.knee(), choice.side(), size);
        for (int i = 0; i < callout.lines().size(); i++) {
            Vec2 start = new Vec2(
                    choice.side() < 0 ? block.right() : block.left(),
                    choice.knee().y() + Page.NOTE_HEIGHT / 2 + i * Page.LINE_PITCH);
            page.add(Page.note(callout.lines().get(i), start)
                    .withAnchor(choice.side() < 0 ? Label.Anchor.END : Label.Anchor.START));
        }
    }
}
