package dev.mirante.core.drawing;

import java.util.Locale;

/** What a line of a drawing means. Each is a group in SVG and a layer in DXF. */
public enum Layer {
    /** The hatching of cut faces. */
    SECTION,
    /** Lines that lie behind a surface. */
    HIDDEN,
    /** Lines in plain sight. */
    VISIBLE,
    /** The centre lines of holes and bosses. */
    CENTERS,
    /** Dimension lines with their arrows and figures, and the marks of cutting planes. */
    DIMENSIONS,
    /** A sheet's border, title block and captions. */
    FRAME;

    /** Returns the name as it is written in files, such as {@code visible}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
