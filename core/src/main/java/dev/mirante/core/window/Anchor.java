package dev.mirante.core.window;

import dev.mirante.projection.Viewport;

/** A place for text within an area. */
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
    BOTTOM_RIGHT(1, 1);

    private final double across;
    private final double down;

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
