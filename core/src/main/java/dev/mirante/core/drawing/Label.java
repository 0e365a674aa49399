package dev.mirante.core.drawing;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;

/** One line of text in a drawing. It is black, level and starts at its position unless told otherwise. */
public final class Label {
    /** Which point of the text's baseline lies at the label's position. */
    public enum Anchor {
        /** Where the text begins. */
        START,
        /** Halfway along. */
        MIDDLE,
        /** Where the text ends. */
        END
    }

    private static final class Look extends Copyable<Look> {
        Anchor anchor = Anchor.START;
        Angle rotation = Angle.degrees(0);
        Color color = Color.BLACK;
    }

    private final Layer layer;
    private final String text;
    private final Vec2 position;
    private final double height;
    private final Look look;

    private Label(Layer layer, String text, Vec2 position, double height, Look look) {
        if (!position.isFinite()) {
            throw new IllegalArgumentException("a label's position " + position + " must be finite");
        }
        this.layer = layer;
        this.text = text;
        this.position = position;
        this.height = Checks.notNegative("a label's height", height);
        this.look = look;
    }

    /** Returns a label whose capital letters have a height, in the drawing's unit. */
    public static Label of(Layer layer, String text, Vec2 position, double height) {
        return new Label(layer, text, position, height, new Look());
    }

    /** Returns this label with another point of it at its position. */
    public Label withAnchor(Anchor anchor) {
        return new Label(layer, text, position, height, look.changed(l -> l.anchor = anchor));
    }

    /** Returns this label turned about its position, counter-clockwise as the reader sees it. */
    public Label withRotation(Angle rotation) {
        return new Label(layer, text, position, height, look.changed(l -> l.rotation = rotation));
    }

    /** Returns this label in another colour. */
    public Label withColor(Color color) {
        return new Label(layer, text, position, height, look.changed(l -> l.color = color));
    }

    /** Returns what this label belongs to. */
    public Layer layer() {
        return layer;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns where the anchor lies. */
    public Vec2 position() {
        return position;
    }

    /** Returns the height of capital letters. */
    public double height() {
        return height;
    }

    /** Returns the length of the text in the faces that files use, which have Arial's widths. Beyond ASCII it is generous. */
    public double width() {
        return height * Letters.widthInCapitals(text);
    }

    /** Returns which point of the text lies at the position. */
    public Anchor anchor() {
        return look.anchor;
    }

    /** Returns how far the text is turned. */
    public Angle rotation() {
        return look.rotation;
    }

    /** Returns the colour. */
    public Color color() {
        return look.color;
    }

    @Override
    public String toString() {
        return "'" + text + "' at " + position;
    }
}
