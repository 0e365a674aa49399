package dev.mirante.core.window;

import dev.mirante.math.Vec2;

/**
 * A press and release of a button with no drag between them.
 *
 * @param button the button
 * @param pixel the window position
 * @param count 1 for a single click, and 2 for the second of a double click
 */
public record Click(Button button, Vec2 pixel, int count) {}
