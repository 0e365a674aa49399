package dev.mirante.core.drawing;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.scene.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a line is stroked. Lengths are in the drawing's unit, and a faint line has a translucent colour. */
public final class Pen {
    private final Color color;
    private final double width;
    private final double dash;
    private final double gap;

    private Pen(Color color, double width, double dash, double gap) {
        this.color = color;
        this.width = Checks.notNegative("a pen's width", width);
        this.dash = Checks.notNegative("a dash", dash);
        this.gap = Checks.notNegative("a gap", gap);
    }

    /** Returns a pen that draws unbroken lines. */
    public static Pen of(Color color, double width) {
        return new Pen(color, width, 0, 0);
    }

    /** Returns this pen in another colour. */
    public Pen withColor(Color newColor) {
        return new Pen(newColor, width, dash, gap);
    }

    /** Returns this pen drawing dashes and gaps of these lengths. */
    public Pen withDashes(double newDash, double newGap) {
        return new Pen(color, width, newDash, newGap);
    }

    /** Returns the colour. */
    public Color color() {
        return color;
    }

    /** Returns the width of the line. */
    public double width() {
        return width;
    }

    /** Returns whether the line has gaps. */
    public boolean isDashed() {
        return gap > 0;
    }

    /** Returns the length of a dash, if the line has gaps. */
    public double dash() {
        return dash;
    }

    /** Returns the length of a gap, which is 0 in an unbroken line. */
    public double gap() {
        return gap;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pen pen
                && color.equals(pen.color)
                && Double.compare(width, pen.width) == 0
                && Double.compare(dash, pen.dash) == 0
                && Double.compare(gap, pen.gap) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(color, width, dash, gap);
    }

    @Override
    public String toString() {
        return "Pen[" + color + ", width " + width + (isDashed() ? ", dashes " + dash + " " + gap : "") + "]";
    }
}
