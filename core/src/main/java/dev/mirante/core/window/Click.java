package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A press and release of a button with no drag between them. */
public final class Click {
    private final Button button;
    private final Vec2 pixel;
    private final int count;

    Click(Button button, Vec2 pixel, int count) {
        this.button = button;
        this.pixel = pixel;
        this.count = count;
    }

    /** Returns the button. */
    public Button button() {
        return button;
    }

    /** Returns the window position. */
    public Vec2 pixel() {
        return pixel;
    }

    /** Returns 1 for a single click, and 2 for the second of a double click. */
    public int count() {
        return count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Click click && parts().equals(click.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Click" + parts();
    }

    private List<Object> parts() {
        return List.of(button, pixel, count);
    }
}
