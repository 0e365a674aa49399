package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.projection.Projection;

/** The projection {@code cabinet}. */
public final class CabinetPlugin extends Declared implements ProjectionPlugin {
    public CabinetPlugin() {
        super("cabinet", "A true front, with depth at half length", ObliquePlugin.WITHOUT_SCALE);
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return ObliquePlugin.atScale(0.5, arguments, fitting);
    }
}
