package dev.mirante.core.viewing;

/**
 * The distances between which a projection draws.
 *
 * @param near the least distance
 * @param far the greatest distance, which may be infinite
 */
public record DepthRange(double near, double far) {}
