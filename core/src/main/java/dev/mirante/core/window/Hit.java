package dev.mirante.core.window;

import dev.mirante.core.scene.Node;
import dev.mirante.math.Vec3;

/**
 * What is drawn at a pixel.
 *
 * @param node the node that shows the nearest surface
 * @param point where that surface is, in the world
 */
public record Hit(Node node, Vec3 point) {}
