package dev.mirante.core.scene;

/**
 * A mesh in a material: one of the things that a node shows.
 *
 * @param mesh the shape
 * @param material the look
 */
public record Part(Mesh mesh, Material material) {}
