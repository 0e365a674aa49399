package dev.mirante.core.render;

/** What is drawn of a model's faces and edges. */
public enum Style {
    /** Lit surfaces. */
    SHADED,
    /** Lit surfaces with their boundaries, creases and silhouettes. */
    EDGES,
    /** The edges of all polygons, and no surfaces. */
    WIREFRAME,
    /** Boundaries, creases and silhouettes, and no surfaces. */
    HIDDEN_LINE
}
