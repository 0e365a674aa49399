package dev.mirante.camera;

import dev.mirante.math.Vec2;

/**
 * Where a point of the world lands.
 *
 * @param pixel the window position: from the top left corner, with y down and pixel centres at +0.5
 * @param depth the window depth: 0 at near and 1 at far
 */
public record WindowPoint(Vec2 pixel, double depth) {}
