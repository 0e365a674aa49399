package dev.mirante.core.render;

/** How surfaces are lit. */
public enum Shading {
    /** As each material says. */
    AUTO,
    /** Not at all: the base colour as it is. */
    UNLIT,
    /** By each face's own normal, with no highlight. */
    FLAT,
    /** Blinn-Phong at the vertices, interpolated. */
    GOURAUD,
    /** Blinn-Phong at each pixel. */
    PHONG,
    /** The metallic-roughness model at each pixel. */
    PBR
}
