package dev.mirante.core.drawing;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.render.Picture;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Vec2;
import java.util.List;
import java.util.Optional;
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

    /**
     * The coordinates that a CAD program or a cutter is to find in the file. Their y runs up.
     *
     * @param bottomLeft the coordinates of the page's bottom left corner
     * @param unitInMillimeters the length of their unit, such as 25.4 for inches
     */
    public record Coordinates(Vec2 bottomLeft, double unitInMillimeters) {
        /** Checks that the corner is finite and the unit positive. */
        public Coordinates {
            if (!bottomLeft.isFinite()) {
                throw new IllegalArgumentException("the page's corner " + bottomLeft + " must be finite");
            }
            Checks.within("unit", unitInMillimeters, 1e-12, 1e12);
        }
    }

    /** How far a point may lie from its arc, as a share of the page's longer side: what six digits leave. */
    private static final double ARC_TOLERANCE = 1e-5;

    private static final class Values extends Copyable<Values> {
        double width;
        double height;
        Unit unit = Unit.PIXEL;
        String title = "";
        Color background = Color.TRANSPARENT;
        List<Polyline> lines = List.of();
        List<Label> labels = List.of();
        List<Dimension> dimensions = List.of();
        Optional<Coordinates> coordinates = Optional.empty();
        boolean arcs;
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

    /** Returns this drawing with other dimensions. Their lines and labels must be among the drawing's own. */
    public Drawing withDimensions(List<Dimension> dimensions) {
        return with(v -> v.dimensions = List.copyOf(dimensions));
    }

    /**
     * Returns this drawing with arcs: in its {@link #paths} and in its files, polygons that stand for circles or parts of
     * circles are those. A circle needs ten sides or more, so a hexagon or an octagon stays what it is. A DXF file is then
     * of release 2000 or later, with line weights and dimensions.
     */
    public Drawing withArcs() {
        return with(v -> v.arcs = true);
    }

    /**
     * Returns this drawing {@linkplain #withArcs with arcs}, and with coordinates of its own in SVG and DXF. Its lines and
     * labels stay in those of the page.
     *
     * @throws IllegalArgumentException if the page is not in millimetres
     */
    public Drawing withCoordinates(Coordinates coordinates) {
        if (unit() != Unit.MILLIMETER) {
            throw new IllegalArgumentException("only a drawing in millimetres can have real coordinates");
        }
        return withArcs().with(v -> v.coordinates = Optional.of(coordinates));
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

    /** Returns whether polygons that stand for circles become arcs. */
    public boolean hasArcs() {
        return values.arcs;
    }

    /** Works out one path for each line, in the same order. They are straight unless the drawing {@link #hasArcs}. */
    public List<ArcPath> paths() {
        // The rounding of a model's coordinates grows with their distance from its origin.
        double far = coordinates()
                .map(own -> own.bottomLeft().length() * own.unitInMillimeters())
                .orElse(0.0);
        double side = Math.max(width(), height());
        double tolerance = ARC_TOLERANCE * (side + Math.min(far, 10 * side));
        return values.lines.stream()
                .map(line -> values.arcs ? ArcPath.fit(line, tolerance) : ArcPath.straight(line))
                .toList();
    }

    /** Returns what the dimensions among the lines and labels measure. */
    public List<Dimension> dimensions() {
        return values.dimensions;
    }

    /** Returns the coordinates for files, if they are not those of the page. */
    public Optional<Coordinates> coordinates() {
        return values.coordinates;
    }

    /** Returns all labels. */
    public List<Label> labels() {
        return values.labels;
    }
}
