package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Angle;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** The projection {@code oblique}, of which {@code cavalier} and {@code cabinet} are cases. */
public final class ObliquePlugin extends Declared implements ProjectionPlugin {
    private static final Parameter<Angle> ANGLE =
            Parameter.angle("angle", "The direction in which lines recede").withDefault("45");
    private static final Parameter<Double> SCALE =
            Parameter.number("scale", "The drawn length of a unit of depth").withDefault("0.75");
    private static final Parameter<Double> PLANE =
            Parameter.number("plane", "The distance of the plane whose points do not move (default: the target's)");

    static final List<Parameter<?>> WITHOUT_SCALE = joined(List.of(ANGLE, PLANE), BoxParameters.ALL);

    public ObliquePlugin() {
        super("oblique", "Parallel projectors that slant", joined(List.of(ANGLE, SCALE, PLANE), BoxParameters.ALL));
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        return atScale(arguments.get(SCALE), arguments, fitting);
    }

    static Projection atScale(double scale, Arguments arguments, ProjectionFitting fitting) {
        double plane = arguments.find(PLANE).orElse(fitting.distance());
        return BoxParameters.fitted(
                window -> new Oblique(arguments.get(ANGLE), scale, plane, new Ortho(window, 0, fitting.distance())),
                arguments,
                fitting);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        if (!(projection instanceof Oblique oblique)) {
            return Optional.empty();
        }
        SpecBuilder spec = new SpecBuilder(this)
                .with(ANGLE, oblique.angle())
                .with(SCALE, oblique.scale())
                .with(PLANE, oblique.plane());
        Ortho box = oblique.box();
        return Optional.of(BoxParameters.write(spec, box.window(), viewport)
                .withDepthRange(box.near(), box.far())
                .build());
    }
}
