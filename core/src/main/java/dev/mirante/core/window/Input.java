package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the user did since the previous frame. Positions and distances are in pixels of the framebuffer, as a view's
 * are, at any {@link Window#pixelRatio}. It does not change once a handler has it.
 */
public final class Input {
    /** A character, and the key that typed it if that has a name. */
    record Typed(int codePoint, @Nullable Key key) {}

    // Filled by the sink.
    final Switches<Key> keys;
    final Switches<Button> buttons;
    final Map<Integer, Gamepad> gamepads = new TreeMap<>();
    final Map<Button, Vec2> drags = new EnumMap<>(Button.class);
    final List<Click> clicks = new ArrayList<>();
    final List<Path> droppedFiles = new ArrayList<>();
    final List<Typed> typed = new ArrayList<>();
    final StringBuilder shortcuts = new StringBuilder();
    Vec2 pointer = Vec2.ZERO;
    Vec2 motion = Vec2.ZERO;
    double wheel;
    double seconds;

    Input(Switches<Key> keys, Switches<Button> buttons) {
        this.keys = keys;
        this.buttons = buttons;
    }

    /** Returns the start of the next frame's input, with all that is still held. */
    Input next() {
        Input next = new Input(keys.next(), buttons.next());
        gamepads.forEach((number, pad) -> next.gamepads.put(number, pad.next()));
        return next;
    }

    /** Returns the time since the previous frame began, or 0 if the window has slept since: nothing was moving then. */
    public double seconds() {
        return seconds;
    }

    /** Returns whether a key was down at any time since the previous frame, so that not even a short tap is lost. */
    public boolean isDown(Key key) {
        return keys.isDown(key);
    }

    /** Returns whether a button was down at any time since the previous frame. */
    public boolean isDown(Button button) {
        return buttons.isDown(button);
    }

    /** Returns whether a key went down. A key that repeats counts once. */
    public boolean wasPressed(Key key) {
        return keys.wasPressed(key);
    }

    /** Returns whether a button went down. */
    public boolean wasPressed(Button button) {
        return buttons.wasPressed(button);
    }

    /** Returns whether a key came up. Those that are held when the window loses the keyboard come up then. */
    public boolean wasReleased(Key key) {
        return keys.wasReleased(key);
    }

    /** Returns whether a button came up. */
    public boolean wasReleased(Button button) {
        return buttons.wasReleased(button);
    }

    /** Returns 1 if only the second of two keys is down, -1 if only the first is, and else 0. */
    public int axis(Key negative, Key positive) {
        return Boolean.compare(isDown(positive), isDown(negative));
    }

    /** Returns the characters that were typed, without control characters. */
    public String typed() {
        return typedWithout(Set.of());
    }

    /**
     * Returns the characters that were typed with any but some keys. Name the keys that move, and on no layout will one
     * of them give a command too.
     */
    public String typedWithout(Set<Key> movingKeys) {
        StringBuilder text = new StringBuilder();
        for (Typed character : typed) {
            if (character.key() == null || !movingKeys.contains(character.key())) {
                text.appendCodePoint(character.codePoint());
            }
        }
        return text.toString();
    }

    /**
     * Returns the small letters of the keys that were pressed with Control, as the layout has them: {@code "q"} for
     * Ctrl+Q. Where the layout has another script, such as Cyrillic, they are the letters of the {@link Key}s.
     */
    public String shortcuts() {
        return shortcuts.toString();
    }

    /** Returns the connected gamepads, by number, if the window was opened {@link WindowOptions#withGamepads with them}. */
    public List<Gamepad> gamepads() {
        return List.copyOf(gamepads.values());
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
