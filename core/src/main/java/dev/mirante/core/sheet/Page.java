package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.List;

/** The marks of a sheet while it is being made, and the pens of ISO 128 that make them. */
final class Page {
    static final Pen THICK = Pen.of(Color.BLACK, 0.5);
    static final Pen THIN = Pen.of(Color.BLACK, 0.25);
    static final double ARROWHEAD_LENGTH = 3;

    private static final Pen DASHED = THIN.withDashes(2, 0.75);
    private static final double ARROWHEAD_HALF_WIDTH = 0.6;
    private static final double CAPTION_HEIGHT = 2.5;
    private static final double CAPTION_DROP = 8;

    private final List<Polyline> lines = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    void add(Layer layer, Pen pen, Vec2... points) {
        lines.add(Polyline.of(layer, pen, List.of(points)));
    }

    void add(Label label) {
        labels.add(label);
    }

    void addArrowhead(Vec2 tip, Vec2 direction) {
        Vec2 base = tip.minus(direction.times(ARROWHEAD_LENGTH));
        Vec2 side = new Vec2(direction.y(), -direction.x()).times(ARROWHEAD_HALF_WIDTH);
        add(Layer.DIMENSIONS, THIN, base.plus(side), tip, base.minus(side));
    }

    /** Adds a line of a view, in the sheet's pen for its kind. */
    void addToView(Polyline line) {
        Pen pen = line.layer() == Layer.VISIBLE ? THICK : line.pen().isDashed() ? DASHED : THIN;
        lines.add(line.withPen(
                pen.withColor(Color.BLACK.withAlpha(line.pen().color().alpha()))));
    }

    void caption(String text, Area view) {
        Vec2 below = new Vec2(view.center().x(), view.bottom() + CAPTION_DROP);
        add(Label.of(Layer.FRAME, text, below, CAPTION_HEIGHT).withAnchor(Label.Anchor.MIDDLE));
    }

    Drawing toDrawing(Paper paper) {
        return Drawing.of(paper.widthInMillimeters(), paper.heightInMillimeters(), Drawing.Unit.MILLIMETER)
                .withLines(lines)
                .withLabels(labels);
    }
}
