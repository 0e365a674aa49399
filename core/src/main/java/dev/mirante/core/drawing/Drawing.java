package dev.mirante.core.drawing;

import dev.mirante.core.internal.Copyable;
import dev.mirante.core.render.Picture;
import dev.mirante.core.scene.Color;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lines and labels on a page, with nothing filled. The origin is the page's top left corner and y runs down, as in a
 * window. A drawing is immutable.
 *
 * <pre>{@code
 * Drawing drawing = engine.draw(scene, view, RenderOptions.DEFAULT.withHiddenLines(HiddenLines.DASH));
 * for (Polyline line : drawing.lines(Layer.VISIBLE)) {
 *     plotter.trace(line.points());
 * }
 * }</pre>
 */
public final class Drawing implements Picture {
    /** What the coordinates of a drawing count. */
    public enum Unit {
        /** Pixels of a window. */
        PIXEL,
        /** Millimetres on paper. */
        MILLIMETER
    }

    private static final class Values extends Copyable<Values> {
        double width;
        double height;
        Unit unit = Unit.PIXEL;
        String title = "";
        Color background = Color.TRANSPARENT;
        List<Polyline> lines = List.of();
        List<Label> labels = List.of();
    }

    private final Values values;

    private Drawing(Values values) {
        this.values = values;
    }

    /** Returns an empty, transparent page. */
    public static Drawing of(double width, double height, Unit unit) {
        if (!(width > 0 && height > 0 && Double.isFinite(width + height))) {
            throw new IllegalArgumentException("a page of " + width + " by " + height + " must be positive and finite");
        }
        return new Drawing(new Values()).with(v -> {
            v.width = width;
            v.height = height;
            v.unit = unit;
        });
    }

    private Drawing with(Consumer<Values> change) {
        return new Drawing(values.changed(change));
    }

    /** Returns this drawing with other lines. */
    public Drawing withLines(List<Polyline> lines) {
        return with(v -> v.lines = List.copyOf(lines));
    }

    /** Returns this drawing with other labels. */
    public Drawing withLabels(List<Label> labels) {
        return with(v -> v.labels = List.copyOf(labels));
    }

    /** Returns this drawing with a title, which files keep but the page does not show. */
    public Drawing withTitle(String title) {
        return with(v -> v.title = title);
    }

    /** Returns this drawing on a page of another colour. */
    public Drawing withBackground(Color background) {
        return with(v -> v.background = background);
    }

    /** Returns the width of the page. */
    public double width() {
        return values.width;
    }

    /** Returns the height of the page. */
    public double height() {
        return values.height;
    }

    /** Returns the unit of all positions and lengths. */
    public Unit unit() {
        return values.unit;
    }

    /** Returns the title, which may be empty. */
    public String title() {
        return values.title;
    }

    /** Returns the colour of the page. */
    public Color background() {
        return values.background;
    }

    /** Returns all lines. */
    public List<Polyline> lines() {
        return values.lines;
    }

    /** Returns the lines of one layer. */
    public List<Polyline> lines(Layer layer) {
        return values.lines.stream().filter(line -> line.layer() == layer).toList();
    }

    /** Returns all labels. */
    public List<Label> labels() {
        return values.labels;
    }
}
