package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Angle;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** The projection {@code fisheye}. */
public final class FisheyePlugin extends Declared implements ProjectionPlugin {
    private static final Parameter<Angle> FOV = Parameter.angle("fov", "The angle across the round picture")
            .where(angle -> angle.inDegrees() > 0 && angle.inDegrees() <= 360, "greater than 0 and at most 360")
            .withDefault("180");

    public FisheyePlugin() {
        super("fisheye", "An equidistant fisheye lens", List.of(FOV, NEAR, FAR));
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return fitting.fitDepth(new Fisheye(arguments.get(FOV), 1, 2), arguments);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        return projection instanceof Fisheye lens
                ? Optional.of(new SpecBuilder(this)
                        .with(FOV, lens.fov())
                        .withDepthRange(lens.near(), lens.far())
                        .build())
                : Optional.empty();
    }
}
