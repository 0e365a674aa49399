package dev.mirante.core.render;

/** How it is decided which surface is in front. */
public enum Visibility {
    /** Pixel by pixel, with a depth buffer. */
    ZBUFFER,
    /** By painting faces from far to near, sorted by the depth of their centres. Wrong where faces overlap in depth. */
    PAINTER
}
