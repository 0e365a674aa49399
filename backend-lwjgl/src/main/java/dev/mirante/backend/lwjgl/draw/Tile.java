package dev.mirante.backend.lwjgl.draw;

import dev.mirante.core.scene.Color;
import dev.mirante.projection.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * A part of a picture that has been drawn, and is valid until the next one is. Rectangles count from the top left
 * corner of the view's viewport.
 *
 * @param kept the pixels that this tile is for
 * @param drawn what the targets hold: those pixels, and a margin in which lines look up depths
 * @param colors the surfaces over any background, and then any indirect light
 * @param ink how much of the line colour lies over them, if the style has lines
 * @param inkColor the colour of lines
 * @param centers depths, and then ids and normals, as far as they were asked for
 */
record Tile(
        Viewport kept,
        Viewport drawn,
        Target colors,
        @Nullable Target ink,
        Color inkColor,
        Target centers) {}
