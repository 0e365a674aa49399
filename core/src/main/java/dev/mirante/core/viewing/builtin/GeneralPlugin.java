package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Vec3;
import dev.mirante.projection.GeneralProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** The projection {@code general}. */
public final class GeneralPlugin extends Declared implements ProjectionPlugin {
    private static final Parameter<Double> ZP =
            Parameter.number("zp", "The view plane's z, which is negative in front of the eye (default: the target's)");
    private static final Parameter<Double> Q = Parameter.numberOrInfinity(
            "q", "The distance from the view plane to the centre of projection, or inf (default: the target's)");
    private static final Parameter<Vec3> DIRECTION = Parameter.vector(
                    "direction", "The way from the view plane to the centre of projection")
            .where(direction -> direction.z() != 0, "out of the view plane, with a z other than 0")
            .withDefault("0,0,1");

    public GeneralPlugin() {
        super(
                "general",
                "Any centre of projection, near or at infinity",
                joined(List.of(ZP, Q, DIRECTION), BoxParameters.ALL));
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        Vec3 direction = arguments.get(DIRECTION);
        double rise = direction.normalized().z();
        double zp = arguments.find(ZP).orElse(-fitting.distance());
        double q = arguments.find(Q).orElse((zp < 0 ? -zp : fitting.distance()) / rise);
        double depth = Double.isFinite(q) ? Math.abs(q) : fitting.distance();
        return BoxParameters.fitted(
                window -> new GeneralProjection(zp, q, direction, window, -zp, depth - zp), arguments, fitting);
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        if (!(projection instanceof GeneralProjection general)) {
            return Optional.empty();
        }
        SpecBuilder spec = new SpecBuilder(this)
                .with(ZP, general.zp())
                .with(Q, general.q())
                .with(DIRECTION, general.direction());
        return Optional.of(BoxParameters.write(spec, general.window(), viewport)
                .withDepthRange(general.near(), general.far())
                .build());
    }
}
