package dev.mirante.core.window;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.scene.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Window#print(String, dev.mirante.math.Vec2, Anchor, TextStyle) text} looks. A style is immutable.
 *
 * <pre>{@code
 * TextStyle title = TextStyle.OUTLINED.withSize(40).withColor(Color.srgb(0xffd54a));
 * }</pre>
 */
public final class TextStyle {
    /** White on a dark plate, of size 17. */
    public static final TextStyle DEFAULT =
            new TextStyle(StrokeFont.LINE, false, Color.WHITE, Color.TRANSPARENT, Color.parse("#181818ec"));

    /** Bold white with a dark outline and no plate, of size 17. It can be read over any picture. */
    public static final TextStyle OUTLINED =
            DEFAULT.withBold(true).withPlate(Color.TRANSPARENT).withOutline(Color.srgb(0x181818));

    private final double size;
    private final boolean bold;
    private final Color color;
    private final Color outline;
    private final Color plate;

    private TextStyle(double size, boolean bold, Color color, Color outline, Color plate) {
        this.size = size;
        this.bold = bold;
        this.color = color;
        this.outline = outline;
        this.plate = plate;
    }

    /**
     * Returns this style with another distance from line to line, from 6 to 512 pixels. It is multiplied by the {@link
     * Window#pixelRatio}. A capital is about 0.6 of it high, and every character 0.53 of it wide.
     */
    public TextStyle withSize(double pixels) {
        return new TextStyle(Checks.within("the size of text", pixels, 6, 512), bold, color, outline, plate);
    }

    /** Returns this style with thicker or with plain strokes. Characters keep their width. */
    public TextStyle withBold(boolean newBold) {
        return new TextStyle(size, newBold, color, outline, plate);
    }

    /** Returns this style with letters of another colour, which may be translucent. */
    public TextStyle withColor(Color newColor) {
        return new TextStyle(size, bold, newColor, outline, plate);
    }

    /** Returns this style with a rim of some colour around each letter. A transparent one is none. */
    public TextStyle withOutline(Color newOutline) {
        return new TextStyle(size, bold, color, newOutline, plate);
    }

    /** Returns this style with a rectangle of some colour behind the text. A transparent one is none. */
    public TextStyle withPlate(Color newPlate) {
        return new TextStyle(size, bold, color, outline, newPlate);
    }

    /** Returns the distance from line to line, in pixels at a pixel ratio of 1. */
    public double size() {
        return size;
    }

    /** Returns whether the strokes are thick. */
    public boolean isBold() {
        return bold;
    }

    /** Returns the colour of the letters. */
    public Color color() {
        return color;
    }

    /** Returns the colour of their rim. */
    public Color outline() {
        return outline;
    }

    /** Returns the colour of the rectangle behind them. */
    public Color plate() {
        return plate;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextStyle style && parts().equals(style.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "TextStyle" + parts();
    }

    private List<Object> parts() {
        return List.of(size, bold, color, outline, plate);
    }
}
