package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Angle;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** The projection {@code perspective}. */
public final class PerspectivePlugin extends Declared implements ProjectionPlugin {
    private static final Parameter<Angle> FOVY = Parameter.angle("fovy", "The angle from the bottom to the top")
            .where(angle -> angle.inDegrees() > 0 && angle.inDegrees() < 180, "greater than 0 and less than 180")
            .withDefault(Integer.toString(NormalLens.FOVY_IN_DEGREES));
    private static final Parameter<Double> ASPECT = positive("aspect", "Width over height (default: the viewport's)");

    public PerspectivePlugin() {
        super("perspective", "A centred perspective, as gluPerspective", List.of(FOVY, ASPECT, NEAR, FAR));
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        Perspective draft = Perspective.of(arguments.get(FOVY), 1, 2);
        return fitting.fitDepth(arguments.find(ASPECT).map(draft::withAspect).orElse(draft), arguments);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        if (!(projection instanceof Perspective perspective)) {
            return Optional.empty();
        }
        SpecBuilder spec = new SpecBuilder(this).with(FOVY, perspective.fovy());
        perspective.aspect().ifPresent(aspect -> spec.with(ASPECT, aspect));
        return Optional.of(
                spec.withDepthRange(perspective.near(), perspective.far()).build());
    }
}
