package dev.mirante.backend.lwjgl.draw;

/**
 * A framebuffer that is to be shown, and so has its bottom row first. Pictures are laid over it by their alpha.
 *
 * @param framebuffer its name, or 0 for the window's own
 * @param height its number of rows
 */
public record Destination(int framebuffer, int height) {}
