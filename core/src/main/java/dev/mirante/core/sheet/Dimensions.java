package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import java.util.Comparator;
import java.util.List;

/** Sets overall dimensions beside one view, after ISO 129: figures stand above their line, and read from below or the right. */
final class Dimensions {
    private static final double DISTANCE = 8;
    private static final double GAP = 1;
    private static final double OVERSHOOT = 2;
    private static final double FIGURE_HEIGHT = 3.5;

    /** A point this close to the edge of a view is one of its outermost. */
    private static final double TOUCHING = 0.01;

    private final Area view;
    private final List<Polyline> outline;
    private final Page page;

    Dimensions(Figure figure, Page page) {
        view = figure.area();
        outline = figure.edges();
        this.page = page;
    }

    void addWidth(double millimeters) {
        add(new Vec2(view.left(), view.top()), new Vec2(view.right(), view.top()), millimeters);
    }

    void addHeight(double millimeters) {
        add(new Vec2(view.left(), view.bottom()), new Vec2(view.left(), view.top()), millimeters);
    }

    /** Dimensions the view's edge between two corners, given in the direction of reading. A flat part has one less. */
    private void add(Vec2 first, Vec2 second, double millimeters) {
        double length = first.distanceTo(second);
        if (length == 0) {
            return;
        }
        Vec2 along = second.minus(first).normalized();
        Vec2 out = new Vec2(along.y(), -along.x());
        Vec2 start = first.plus(out.times(DISTANCE));
        Vec2 end = second.plus(out.times(DISTANCE));
        addExtension(first, along, out);
        addExtension(second, along, out);

        // Where the arrows have no room between the extension lines, they point in from outside.
        boolean cramped = length < 3 * Page.ARROWHEAD_LENGTH;
        Vec2 tail = along.times(cramped ? 2 * Page.ARROWHEAD_LENGTH : 0);
        line(start.minus(tail), end.plus(tail));
        page.addArrowhead(start, cramped ? along : along.negated());
        page.addArrowhead(end, cramped ? along.negated() : along);

        String number = Scales.number(millimeters);
        boolean fits = number.length() * FIGURE_HEIGHT * 0.8 + GAP < length;
        Vec2 baseline = start.lerp(end, 0.5).plus(out.times(fits ? GAP : OVERSHOOT + GAP / 2));
        page.add(Label.of(Layer.DIMENSIONS, number, baseline, FIGURE_HEIGHT)
                .withAnchor(Label.Anchor.MIDDLE)
                .withRotation(Angle.degrees(along.x() > 0.5 ? 0 : 90)));
    }

    /** Starts a gap away from the nearest place at which the part reaches as far as the view's corner does. */
    private void addExtension(Vec2 corner, Vec2 along, Vec2 out) {
        double inward = outline.stream()
                .flatMap(line -> line.points().stream())
                .map(point -> point.minus(corner))
                .filter(offset -> Math.abs(offset.dot(along)) < TOUCHING)
                .map(out::dot)
                .max(Comparator.naturalOrder())
                .orElse(0.0);
        line(corner.plus(out.times(inward + GAP)), corner.plus(out.times(DISTANCE + OVERSHOOT)));
    }

    private void line(Vec2... points) {
        page.add(Layer.DIMENSIONS, Page.THIN, points);
    }
}
