package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Dimension;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import java.util.List;

/** Sets the three overall sizes, after ISO 129: figures stand above their line, and read from below or the right. */
final class Overall {
    private static final double DISTANCE = 8;
    private static final double GAP = 1;
    private static final double OVERSHOOT = 2;
    private static final double FIGURE_HEIGHT = 3.5;

    private final Figure front;
    private final Figure side;
    private final Figures figures;
    private final Page page;

    Overall(Figure front, Figure side, Figures figures, Page page) {
        this.front = front;
        this.side = side;
        this.figures = figures;
        this.page = page;
    }

    /** A size that is a diameter is stated as that. */
    void add(Datum datum) {
        for (int axis = 0; axis < 3; axis++) {
            Figure figure = axis == 2 ? side : front;
            Area view = figure.area();
            Vec2 corner = new Vec2(view.left(), view.top());
            Vec2 first = axis == 1 ? new Vec2(view.left(), view.bottom()) : corner;
            Vec2 second = axis == 1 ? corner : new Vec2(view.right(), view.top());
            double size = datum.size(axis);
            if (!datum.isRound(axis) && !first.equals(second)) {
                Vec2 place = second.plus(axis == 1 ? new Vec2(-DISTANCE, 0) : new Vec2(0, -DISTANCE));
                page.measure(
                        axis == 1 ? Dimension.Kind.VERTICAL : Dimension.Kind.HORIZONTAL,
                        figures.value(size),
                        List.of(first, second, place),
                        () -> add(figure, first, second, figures.text(size)));
            }
        }
    }

    /** Dimensions a view's edge between two corners, given in the direction of reading. */
    private void add(Figure figure, Vec2 first, Vec2 second, String number) {
        double length = first.distanceTo(second);

        Vec2 along = second.minus(first).normalized();
        Vec2 out = new Vec2(along.y(), -along.x());
        Vec2 start = first.plus(out.times(DISTANCE));
        Vec2 end = second.plus(out.times(DISTANCE));
        addExtension(figure, first, out);
        addExtension(figure, second, out);

        // Where the arrows have no room between the extension lines, they point in from outside.
        boolean cramped = length < 3 * Page.ARROWHEAD_LENGTH;
        Vec2 tail = along.times(cramped ? 2 * Page.ARROWHEAD_LENGTH : 0);
        line(start.minus(tail), end.plus(tail));
        page.addArrowhead(start, cramped ? along : along.negated());
        page.addArrowhead(end, cramped ? along.negated() : along);

        boolean fits = number.length() * FIGURE_HEIGHT * 0.8 + GAP < length;
        Vec2 baseline = start.lerp(end, 0.5).plus(out.times(fits ? GAP : OVERSHOOT + GAP / 2));
        page.add(Label.of(Layer.DIMENSIONS, number, baseline, FIGURE_HEIGHT)
                .withAnchor(Label.Anchor.MIDDLE)
                .withRotation(Angle.degrees(along.x() > 0.5 ? 0 : 90)));
    }

    /** Starts a gap away from the nearest place at which the part reaches as far as the view's corner does. */
    private void addExtension(Figure figure, Vec2 corner, Vec2 out) {
        double inward = -figure.inset(corner, out);
        line(corner.plus(out.times(inward + GAP)), corner.plus(out.times(DISTANCE + OVERSHOOT)));
    }

    private void line(Vec2... points) {
        page.add(Layer.DIMENSIONS, Page.THIN, points);
    }
}
