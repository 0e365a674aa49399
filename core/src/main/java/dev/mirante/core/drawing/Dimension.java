package dev.mirante.core.drawing;

import dev.mirante.math.Vec2;
import java.util.List;

/**
 * What some lines and labels of a drawing measure. In a DXF file with arcs they become one {@code DIMENSION}.
 *
 * @param kind what is measured, and so what the two points are
 * @param value the real size, in the unit that the text states it in
 * @param first a point on the page
 * @param second another
 * @param place a point on the page: on the dimension line, or at the end of the leader
 * @param lines the lines that show it
 * @param labels its lines of text, of which there is at least one
 */
public record Dimension(
        Kind kind, double value, Vec2 first, Vec2 second, Vec2 place, List<Polyline> lines, List<Label> labels) {
    /** The kinds of dimension. */
    public enum Kind {
        /** The distance across the page from the first point to the second. */
        HORIZONTAL,
        /** The distance up or down the page from the first point to the second. */
        VERTICAL,
        /** The distance across the page from a datum, which is the first point, written at the end of one line. */
        X_ORDINATE,
        /** The same, up or down the page. */
        Y_ORDINATE,
        /** The diameter of a circle on which the two points lie opposite each other. */
        DIAMETER,
        /** The radius of an arc about the first point, on which the second lies. */
        RADIUS
    }

    /** Checks that there is a label. */
    public Dimension {
        lines = List.copyOf(lines);
        labels = List.copyOf(labels);
        if (labels.isEmpty()) {
            throw new IllegalArgumentException("a dimension needs a label");
        }
    }
}
