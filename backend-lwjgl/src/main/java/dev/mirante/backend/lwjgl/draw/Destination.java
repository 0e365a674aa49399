package dev.mirante.backend.lwjgl.draw;

/**
 * A framebuffer that is to be shown, and so has its bottom row first.
 *
 * @param framebuffer its name, or 0 for the window's own
 * @param height its number of rows
 * @param blends whether a picture is laid over what is there by its alpha, rather than over black
 */
public record Destination(int framebuffer, int height, boolean blends) {}
