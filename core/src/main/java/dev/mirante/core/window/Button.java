package dev.mirante.core.window;

/** A button of the mouse. */
public enum Button {
    /** The main button. */
    LEFT,
    /** The wheel, pressed. */
    MIDDLE,
    /** The second button. */
    RIGHT
}
