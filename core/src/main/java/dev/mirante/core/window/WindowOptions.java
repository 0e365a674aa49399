package dev.mirante.core.window;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import java.util.function.Consumer;

/** How a window opens. Options are immutable. */
public final class WindowOptions {
    /** A window of 1280x720 named Mirante, which waits for the display. */
    public static final WindowOptions DEFAULT = new WindowOptions(new Values());

    /** What X11 and most graphics cards allow. */
    private static final int LARGEST = 16384;

    private static final class Values extends Copyable<Values> {
        String title = "Mirante";
        int width = 1280;
        int height = 720;
        boolean hover;
        boolean fullScreen;
        boolean vsync = true;
        boolean gamepads;
    }

    private final Values values;

    private WindowOptions(Values values) {
        this.values = values;
    }

    private WindowOptions with(Consumer<Values> change) {
        return new WindowOptions(values.changed(change));
    }

    /** Returns these options with another title. */
    public WindowOptions withTitle(String newTitle) {
        return with(v -> v.title = newTitle);
    }

    /** Returns these options with another first size. It is multiplied by the {@link Window#pixelRatio}. */
    public WindowOptions withSize(int newWidth, int newHeight) {
        Checks.within("a window's width", newWidth, 1, LARGEST);
        Checks.within("a window's height", newHeight, 1, LARGEST);
        return with(v -> {
            v.width = newWidth;
            v.height = newHeight;
        });
    }

    /** Returns these options with a frame for each move of the pointer. By default only dragging causes one. */
    public WindowOptions withHover(boolean newHover) {
        return with(v -> v.hover = newHover);
    }

    /** Returns these options for a window that starts {@link Window#setFullScreen full screen}. */
    public WindowOptions withFullScreen(boolean fullScreen) {
        return with(v -> v.fullScreen = fullScreen);
    }

    /** Returns these options for a window that starts with or without {@link Window#setVsync vsync}. */
    public WindowOptions withVsync(boolean vsync) {
        return with(v -> v.vsync = vsync);
    }

    /**
     * Returns these options with {@link Input#gamepads}. They are off by default, since a window that sleeps must then
     * wake to read them. Only the backend {@code lwjgl} has them: Swing knows of none.
     */
    public WindowOptions withGamepads(boolean gamepads) {
        return with(v -> v.gamepads = gamepads);
    }

    /** Returns the title. */
    public String title() {
        return values.title;
    }

    /** Returns the first width. */
    public int width() {
        return values.width;
    }

    /** Returns the first height. */
    public int height() {
        return values.height;
    }

    /** Returns whether each move of the pointer causes a frame. */
    public boolean hasHover() {
        return values.hover;
    }

    /** Returns whether the window starts full screen. */
    public boolean isFullScreen() {
        return values.fullScreen;
    }

    /** Returns whether the window starts with vsync. */
    public boolean hasVsync() {
        return values.vsync;
    }

    /** Returns whether gamepads are read. */
    public boolean hasGamepads() {
        return values.gamepads;
    }
}
