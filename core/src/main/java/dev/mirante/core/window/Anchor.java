package dev.mirante.core.window;

import dev.mirante.projection.Viewport;

/** A place for text within an area, or the point of a text that is put at a pixel. */
public enum Anchor {
    /** The top left corner. */
    TOP_LEFT(0, 0),
    /** The top right corner. */
    TOP_RIGHT(1, 0),
    /** The middle. */
    CENTER(0.5, 0.5),
    /** The bottom left corner. */
    BOTTOM_LEFT(0, 1),
    /** The bottom right corner. */
    BOTTOM_RIGHT(1, 1),
    /** The middle of the top edge. */
    TOP(0.5, 0),
    /** The middle of the bottom edge. */
    BOTTOM(0.5, 1),
    /** The middle of the left edge. */
    LEFT(0, 0.5),
    /** The middle of the right edge. */
    RIGHT(1, 0.5);

    final double across;
    final double down;

    Anchor(double across, double down) {
        this.across = across;
        this.down = down;
    }

    int left(Viewport area, int width, int margin) {
        return area.x() + margin + (int) (across * (area.width() - width - 2 * margin));
    }

    int top(Viewport area, int height, int margin) {
        return area.y() + margin + (int) (down * (area.height() - height - 2 * margin));
    }
}
