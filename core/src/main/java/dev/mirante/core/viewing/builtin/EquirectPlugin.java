package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** The projection {@code equirect}. */
public final class EquirectPlugin extends Declared implements ProjectionPlugin {
    public EquirectPlugin() {
        super("equirect", "A panorama of the whole sphere, by longitude and latitude", List.of(NEAR, FAR));
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return fitting.fitDepth(new Equirectangular(1, 2), arguments);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        return projection instanceof Equirectangular lens
                ? Optional.of(new SpecBuilder(this)
                        .withDepthRange(lens.near(), lens.far())
                        .build())
                : Optional.empty();
    }
}
