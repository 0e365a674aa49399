package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Dimension;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The marks of a sheet while it is being made, and the pens of ISO 128 that make them. */
final class Page {
    static final Pen THICK = Pen.of(Color.BLACK, 0.5);
    static final Pen THIN = Pen.of(Color.BLACK, 0.25);
    static final double ARROWHEAD_LENGTH = 3;
    static final double NOTE_HEIGHT = 2.5;
    static final double LINE_PITCH = 4.2;

    private static final Pen DASHED = THIN.withDashes(2, 0.75);
    private static final double ARROWHEAD_HALF_WIDTH = 0.6;
    private static final double CAPTION_HEIGHT = 2.5;
    private static final double CAPTION_DROP = 8;
    private static final double DROP_BELOW_ORDINATES = 4;

    private final List<Polyline> lines = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Dimension> dimensions = new ArrayList<>();
    private final Paper paper;
    private @Nullable Room room;

    Page(Paper paper) {
        this.paper = paper;
    }

    static Label note(String text, Vec2 position) {
        return Label.of(Layer.DIMENSIONS, text, position, NOTE_HEIGHT);
    }

    /** Returns what is taken of the paper. It is kept up to date from the first call on. */
    Room room() {
        if (room == null) {
            Room taken = new Room(paper);
            lines.forEach(taken::add);
            labels.forEach(label -> taken.reserve(Area.of(label)));
            room = taken;
        }
        return room;
    }

    /** Makes one dimension of the marks that some code adds, given its first and second point and its place. */
    void measure(Dimension.Kind kind, double value, List<Vec2> points, Runnable marks) {
        int firstLine = lines.size();
        int firstLabel = labels.size();
        marks.run();
        dimensions.add(new Dimension(
                kind,
                value,
                points.get(0),
                points.get(1),
                points.get(2),
                lines.subList(firstLine, lines.size()),
                labels.subList(firstLabel, labels.size())));
    }

    private void add(Polyline line) {
        lines.add(line);
        if (room != null) {
            room.add(line);
        }
    }

    void add(Layer layer, Pen pen, Vec2... points) {
        add(Polyline.of(layer, pen, List.of(points)));
    }

    void add(Label label) {
        labels.add(label);
        if (room != null) {
            room.reserve(Area.of(label));
        }
    }

    void addArrowhead(Vec2 tip, Vec2 direction) {
        Vec2 base = tip.minus(direction.times(ARROWHEAD_LENGTH));
        Vec2 side = new Vec2(direction.y(), -direction.x()).times(ARROWHEAD_HALF_WIDTH);
        add(Layer.DIMENSIONS, THIN, base.plus(side), tip, base.minus(side));
    }

    /** Adds a line of a view, in the sheet's pen for its kind. */
    void addToView(Polyline line, boolean isTangent) {
        Pen pen =
                line.layer() == Layer.VISIBLE && !isTangent ? THICK : line.pen().isDashed() ? DASHED : THIN;
        add(line.withPen(pen.withColor(Color.BLACK.withAlpha(line.pen().color().alpha()))));
    }

    /** Names a view, below whatever reaches some way down from it. */
    void caption(String text, Area view, double taken) {
        Vec2 below = new Vec2(view.center().x(), view.bottom() + Math.max(CAPTION_DROP, taken + DROP_BELOW_ORDINATES));
        add(Label.of(Layer.FRAME, text, below, CAPTION_HEIGHT).withAnchor(Label.Anchor.MIDDLE));
    }

    Drawing toDrawing() {
        return Drawing.of(paper.widthInMillimeters(), paper.heightInMillimeters(), Drawing.Unit.MILLIMETER)
                .withLines(lines)
                .withLabels(labels)
                .withDimensions(dimensions);
    }
}
