package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the user did since the previous frame. Positions and distances are in pixels of the framebuffer, as a view's
 * are, at any {@link Window#pixelRatio}. It does not change once a handler has it.
 */
public final class Input {
    // Filled by the sink.
    final Set<Key> keysDown = EnumSet.noneOf(Key.class);
    final Set<Key> keysPressed = EnumSet.noneOf(Key.class);
    final Set<Button> buttonsDown = EnumSet.noneOf(Button.class);
    final Map<Button, Vec2> drags = new EnumMap<>(Button.class);
    final List<Click> clicks = new ArrayList<>();
    final List<Path> droppedFiles = new ArrayList<>();
    final StringBuilder typed = new StringBuilder();
    Vec2 pointer = Vec2.ZERO;
    Vec2 motion = Vec2.ZERO;
    double wheel;
    double seconds;

    Input() {}

    /** Returns the time since the previous frame began, or 0 if the window has slept since: nothing was moving then. */
    public double seconds() {
        return seconds;
    }

    /** Returns whether a key was down at any time since the previous frame, so that not even a short tap is lost. */
    public boolean isDown(Key key) {
        return keysDown.contains(key);
    }

    /** Returns whether a button was down at any time since the previous frame. */
    public boolean isDown(Button button) {
        return buttonsDown.contains(button);
    }

    /** Returns whether a key went down. A key that repeats counts once. */
    public boolean wasPressed(Key key) {
        return keysPressed.contains(key);
    }

    /** Returns 1 if only the second of two keys is down, -1 if only the first is, and else 0. */
    public int axis(Key negative, Key positive) {
        return Boolean.compare(isDown(positive), isDown(negative));
    }

    /** Returns the characters that were typed, without control characters. */
    public String typed() {
        return typed.toString();
    }

    /** Returns the pointer's window position. */
    public Vec2 pointer() {
        return pointer;
    }

    /** Returns how far the pointer moved while it was captured, with y down. */
    public Vec2 capturedMotion() {
        return motion;
    }

    /** Returns how far the pointer was dragged with a button, with y down. The tremor of a click does not count. */
    public Vec2 drag(Button button) {
        return drags.getOrDefault(button, Vec2.ZERO);
    }

    /** Returns how many notches the wheel turned away from the user. A touchpad gives fractions. */
    public double wheel() {
        return wheel;
    }

    /** Returns the clicks, in order. */
    public List<Click> clicks() {
        return Collections.unmodifiableList(clicks);
    }

    /** Returns the files that were dropped on the window. */
    public List<Path> droppedFiles() {
        return Collections.unmodifiableList(droppedFiles);
    }
}
