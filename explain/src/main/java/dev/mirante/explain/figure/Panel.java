package dev.mirante.explain.figure;

import dev.mirante.core.drawing.Drawing;

/**
 * One figure, with its title and caption.
 *
 * @param series what it follows: {@code pipeline}, or {@code line-1}, {@code polygon-1} and so on
 * @param name its name within the series, such as {@code step-4} or {@code step-4-side}
 * @param drawing the figure, in millimetres
 */
public record Panel(String series, String name, Drawing drawing) {}
