package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link Surface} reports events, from any thread. It gathers them into the next frame's {@link Input}, and
 * tells clicks from drags, so that all backends agree on those. Positions are in pixels of the framebuffer.
 */
public final class InputSink {
    /** How far the pointer may stray during a click, or between the two of a double click, at a pixel ratio of 1. */
    private static final double TREMOR = 4;

    private static final long DOUBLE_CLICK_NANOS = 500_000_000;

    private final boolean hover;
    private Input next = new Input(new Switches<>(), new Switches<>());
    /** The key that has just gone down or repeated, and so has typed the character that may come next. */
    private @Nullable Key typing;

    private Vec2 pointer = Vec2.ZERO;
    /** Where a button went down, for as long as that may still become a click. */
    private @Nullable Vec2 pressedAt;

    private @Nullable Click lastClick;
    private long lastClickNanos;
    private long lastFrameNanos;
    private double pixelRatio = 1;
    private boolean due = true;
    private boolean closing;

    InputSink(boolean hover) {
        this.hover = hover;
    }

    /** Reports that a key went down, repeated, or came up. It comes before the character that the key types. */
    public synchronized void key(Key key, boolean down) {
        due |= next.keys.set(key, down);
        typing = down ? key : null;
    }

    /** Reports a typed character. */
    public synchronized void typed(int codePoint) {
        if (!Character.isISOControl(codePoint)) {
            next.typed.add(new Input.Typed(codePoint, typing));
            due = true;
        }
        typing = null;
    }

    /**
     * Reports, after {@link #key} if the key has a name, that it went down with Control.
     *
     * @param codePoint the character that the layout has on the key, or 0 if that is not known
     */
    public synchronized void shortcut(int codePoint) {
        boolean otherScript = codePoint == 0
                || (codePoint > 'z'
                        && Character.isLetter(codePoint)
                        && Character.UnicodeScript.of(codePoint) != Character.UnicodeScript.LATIN);
        int letter = otherScript && typing != null && typing.name().length() == 1
                ? typing.name().charAt(0)
                : codePoint;
        if (Character.isLetter(letter)) {
            next.shortcuts.appendCodePoint(Character.toLowerCase(letter));
            due = true;
        }
        typing = null;
    }

    /** Reports that a button went down or came up, at the pointer's last reported position. */
    public synchronized void button(Button button, boolean down) {
        if (down) {
            pressedAt = next.buttons.held().isEmpty() ? pointer : null;
        }
        if (next.buttons.set(button, down) && !down && pressedAt != null) {
            click(button, pressedAt);
            pressedAt = null;
        }
        due = true;
    }

    /** Reports where the free pointer is. */
    public synchronized void pointerAt(double x, double y) {
        Vec2 from = pressedAt != null ? pressedAt : pointer;
        pointer = new Vec2(x, y);
        due |= hover;
        List<Button> buttons = next.buttons.held();
        if (!buttons.isEmpty() && (pressedAt == null || !isNear(from))) {
            pressedAt = null;
            buttons.forEach(button -> next.drags.merge(button, pointer.minus(from), Vec2::plus));
            due = true;
        }
    }

    /** Reports how far the captured pointer moved. */
    public synchronized void pointerMovedBy(double x, double y) {
        next.motion = next.motion.plus(new Vec2(x, y));
        due = true;
    }

    /** Reports that the wheel turned some notches away from the user. */
    public synchronized void wheel(double notches) {
        next.wheel += notches;
        due = true;
    }

    /** Reports that a gamepad is connected. It may be said again. */
    public synchronized void gamepadConnected(int number, String name) {
        if (!next.gamepads.containsKey(number)) {
            next.gamepads.put(number, new Gamepad(number, name, new Switches<>()));
            due = true;
        }
    }

    /** Reports that there is no gamepad of some number. */
    public synchronized void gamepadDisconnected(int number) {
        due |= next.gamepads.remove(number) != null;
    }

    /** Reports whether a button of a connected gamepad is down. Only a change causes a frame. */
    public synchronized void gamepadButton(int number, Gamepad.Button button, boolean down) {
        Gamepad pad = next.gamepads.get(number);
        due |= pad != null && pad.buttons.set(button, down);
    }

    /**
     * Reports the raw readings of one side of a connected gamepad. Only a change outside the dead zone causes a frame.
     *
     * @param stick from -1 to 1, with x to the right and y away from the user
     * @param trigger from 0 at rest to 1
     */
    public synchronized void gamepadAxes(int number, Gamepad.Side side, Vec2 stick, double trigger) {
        Gamepad pad = next.gamepads.get(number);
        due |= pad != null && pad.read(side, stick, trigger);
    }

    /** Reports that files were dropped. */
    public synchronized void dropped(List<Path> files) {
        next.droppedFiles.addAll(files);
        due = true;
    }

    /** Reports that the keyboard went to another window, so that no key or button stays down. */
    public synchronized void focusLost() {
        due |= next.keys.releaseAll();
        due |= next.buttons.releaseAll();
        typing = null;
        pressedAt = null;
    }

    /** Reports that the picture must be drawn again: the window has another size or pixel ratio, or was uncovered. */
    public synchronized void damaged() {
        due = true;
    }

    /** Reports that the user closed the window. */
    public synchronized void closeRequested() {
        closing = true;
    }

    synchronized boolean isDue() {
        return due || closing;
    }

    synchronized boolean isClosing() {
        return closing;
    }

    /** Hands over what has been gathered, and starts again from the keys and buttons that are still down. */
    synchronized Input take(double seconds) {
        Input taken = next;
        taken.pointer = pointer;
        taken.seconds = seconds;
        next = taken.next();
        due = false;
        return taken;
    }

    synchronized void frameEnded(long nanos, double ratio) {
        lastFrameNanos = nanos;
        pixelRatio = ratio;
    }

    private void click(Button button, Vec2 pixel) {
        // A backend that polls hears of the second click only after the frame that the first one caused.
        long now = System.nanoTime();
        boolean soon = now - lastClickNanos < DOUBLE_CLICK_NANOS + lastFrameNanos;
        Click before = lastClick;
        int count = before != null && soon && before.button() == button && isNear(before.pixel()) ? before.count() : 0;
        Click click = new Click(button, pixel, count + 1);
        next.clicks.add(click);
        lastClick = click;
        lastClickNanos = now;
    }

    private boolean isNear(Vec2 position) {
        return pointer.distanceTo(position) <= TREMOR * pixelRatio;
    }
}
