package dev.mirante.core.window;

/** A program in a window. It is always called on one thread, which is never Swing's event thread. */
@FunctionalInterface
public interface FrameHandler {
    /**
     * Answers the user's input and draws the whole window. It is called for the first frame, and then only after input,
     * a change of size, or {@link Window#requestFrame}.
     */
    void onFrame(Window window, Input input);
}
