package dev.mirante.core.window;

import dev.mirante.core.internal.Checks;

/** How a window opens. Options are immutable. */
public final class WindowOptions {
    /** A window of 1280x720 named Mirante. */
    public static final WindowOptions DEFAULT = new WindowOptions("Mirante", 1280, 720, false);

    /** What X11 and most graphics cards allow. */
    private static final int LARGEST = 16384;

    private final String title;
    private final int width;
    private final int height;
    private final boolean hover;

    private WindowOptions(String title, int width, int height, boolean hover) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.hover = hover;
    }

    /** Returns these options with another title. */
    public WindowOptions withTitle(String newTitle) {
        return new WindowOptions(newTitle, width, height, hover);
    }

    /** Returns these options with another first size. It is multiplied by the {@link Window#pixelRatio}. */
    public WindowOptions withSize(int newWidth, int newHeight) {
        Checks.within("a window's width", newWidth, 1, LARGEST);
        Checks.within("a window's height", newHeight, 1, LARGEST);
        return new WindowOptions(title, newWidth, newHeight, hover);
    }

    /** Returns these options with a frame for each move of the pointer. By default only dragging causes one. */
    public WindowOptions withHover(boolean newHover) {
        return new WindowOptions(title, width, height, newHover);
    }

    /** Returns the title. */
    public String title() {
        return title;
    }

    /** Returns the first width. */
    public int width() {
        return width;
    }

    /** Returns the first height. */
    public int height() {
        return height;
    }

    /** Returns whether each move of the pointer causes a frame. */
    public boolean hasHover() {
        return hover;
    }
}
