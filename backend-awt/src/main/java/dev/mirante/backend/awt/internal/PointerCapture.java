package dev.mirante.backend.awt.internal;

import dev.mirante.math.Vec2;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** AWT cannot capture the pointer, so this hides it, and puts it back in the middle whenever it nears an edge. */
final class PointerCapture {
    private final JComponent component;
    private final @Nullable Robot robot = robotIfAllowed();
    private @Nullable Point last;
    private boolean returning;

    PointerCapture(JComponent component) {
        this.component = component;
        last = component.getMousePosition();
        BufferedImage blank = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        component.setCursor(component.getToolkit().createCustomCursor(blank, new Point(), "none"));
        if (last == null) {
            returnToMiddle();
        }
    }

    /** Without one, motion is still reported, but only as far as the component's edges. */
    private static @Nullable Robot robotIfAllowed() {
        try {
            return new Robot();
        } catch (AWTException | SecurityException refused) {
            return null;
        }
    }

    /** Returns how far the user moved the pointer, which leaves out our own jump back to the middle. */
    Optional<Vec2> motionTo(Point position) {
        Point from = last;
        Point middle = middle();
        // Events from before the jump may still be queued: the first that is nearer the middle than the last is after
        // it.
        if (returning && (from == null || position.distance(middle) < position.distance(from))) {
            from = from == null ? position : middle;
            returning = false;
        }
        last = position;
        if (!returning && position.distance(middle) > Math.min(middle.x, middle.y) / 2.0) {
            returnToMiddle();
        }
        return from == null || from.equals(position)
                ? Optional.empty()
                : Optional.of(new Vec2(position.x - from.x, position.y - from.y));
    }

    private void returnToMiddle() {
        if (robot != null && component.isShowing()) {
            Point onScreen = middle();
            SwingUtilities.convertPointToScreen(onScreen, component);
            robot.mouseMove(onScreen.x, onScreen.y);
            returning = true;
        }
    }

    private Point middle() {
        return new Point(component.getWidth() / 2, component.getHeight() / 2);
    }
}
