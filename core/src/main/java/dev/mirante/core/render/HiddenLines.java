package dev.mirante.core.render;

/** What becomes of lines that lie behind a surface. */
public enum HiddenLines {
    /** They are left out. */
    REMOVE,
    /** They are dashed. */
    DASH,
    /** They are drawn faintly. */
    DIM,
    /** They are drawn like the others. */
    SHOW
}
