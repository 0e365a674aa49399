package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/** The projection {@code ortho}. */
public final class OrthoPlugin extends Declared implements ProjectionPlugin {
    public OrthoPlugin() {
        super("ortho", "Parallel projectors along the view axis, as glOrtho", BoxParameters.ALL);
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return BoxParameters.fitted(window -> new Ortho(window, 0, fitting.distance()), arguments, fitting);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        return projection instanceof Ortho ortho
                ? Optional.of(BoxParameters.write(new SpecBuilder(this), ortho.window(), viewport)
                        .withDepthRange(ortho.near(), ortho.far())
                        .build())
                : Optional.empty();
    }
}
