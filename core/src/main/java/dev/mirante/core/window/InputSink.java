package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
    private final Set<Key> keys = EnumSet.noneOf(Key.class);
    private final Set<Button> buttons = EnumSet.noneOf(Button.class);
    private Input next = new Input();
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

    /** Reports that a key went down, repeated, or came up. */
    public synchronized void key(Key key, boolean down) {
        if (down ? keys.add(key) : keys.remove(key)) {
            if (down) {
                next.keysPressed.add(key);
                next.keysDown.add(key);
            }
            due = true;
        }
    }

    /** Reports a typed character. */
    public synchronized void typed(int codePoint) {
        if (!Character.isISOControl(codePoint)) {
            next.typed.appendCodePoint(codePoint);
            due = true;
        }
    }

    /** Reports that a button went down or came up, at the pointer's last reported position. */
    public synchronized void button(Button button, boolean down) {
        if (down) {
            pressedAt = buttons.isEmpty() ? pointer : null;
            buttons.add(button);
            next.buttonsDown.add(button);
        } else if (buttons.remove(button) && pressedAt != null) {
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

    /** Reports that files were dropped. */
    public synchronized void dropped(List<Path> files) {
        next.droppedFiles.addAll(files);
        due = true;
    }

    /** Reports that the keyboard went to another window, so that no key or button stays down. */
    public synchronized void focusLost() {
        due |= !keys.isEmpty() || !buttons.isEmpty();
        keys.clear();
        buttons.clear();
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
        next = new Input();
        next.keysDown.addAll(keys);
        next.buttonsDown.addAll(buttons);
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
