package dev.mirante.core.render;

/** Which faces are left out. */
public enum Cull {
    /** The back faces of materials that are not two-sided. */
    AUTO,
    /** Those that face away. */
    BACK,
    /** Those that face the viewer. */
    FRONT,
    /** None. */
    NONE
}
