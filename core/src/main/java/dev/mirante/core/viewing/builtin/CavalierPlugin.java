package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.projection.Projection;

/** The projection {@code cavalier}. */
public final class CavalierPlugin extends Declared implements ProjectionPlugin {
    public CavalierPlugin() {
        super("cavalier", "A true front, with depth at full length", ObliquePlugin.WITHOUT_SCALE);
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return ObliquePlugin.atScale(1, arguments, fitting);
    }
}
