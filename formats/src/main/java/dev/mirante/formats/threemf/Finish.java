package dev.mirante.formats.threemf;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import org.jspecify.annotations.Nullable;

/**
 * What the triangles of one mesh have in common.
 *
 * @param material what the file gives them, if anything
 * @param filament otherwise the slicer's filament that they are painted with, from 1, or 0 for that of their object
 */
record Finish(@Nullable Material material, int filament) {
    static final Finish PLAIN = new Finish(null, 0);

    /** Lets the colours of vertices or of a texture show as they are. */
    static final Material WHITE = Material.DEFAULT.withBaseColor(Color.WHITE);

    static final Finish VERTEX_COLORS = new Finish(WHITE, 0);
}
