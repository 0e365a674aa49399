package dev.mirante.core.sheet;

/** Where the other views stand around the front view (ISO 5456-2). */
public enum Arrangement {
    /** As in Europe: the view from above lies below it, and the view from the left on its right. */
    FIRST_ANGLE,
    /** As in America: the view from above lies above it, and the view from the right on its right. */
    THIRD_ANGLE
}
