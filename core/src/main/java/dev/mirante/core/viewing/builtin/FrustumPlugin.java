package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/** The projection {@code frustum}. */
public final class FrustumPlugin extends Declared implements ProjectionPlugin {
    public FrustumPlugin() {
        super("frustum", "A perspective through a window on the near plane, as glFrustum", BoxParameters.ALL);
    }

    @Override
    public Projection create(Arguments arguments, ProjectionFitting fitting) {
        Frustum normal = new Frustum(ViewWindow.ofHeight(NormalLens.HEIGHT), 1, 2);
        Optional<ViewWindow> given = BoxParameters.window(arguments, fitting.viewport());
        if (given.isEmpty()) {
            return fitting.fitDepth(normal, arguments);
        }
        // With a given window, near sets the field of view as well. It gives the normal one, unless that cuts the
        // scene.
        DepthRange range = fitting.depthRange(normal, arguments);
        double normalNear = given.get().height() / NormalLens.HEIGHT;
        double near = arguments.has(NEAR) ? range.near() : Math.min(normalNear, range.near());
        return new Frustum(given.get(), near, range.far());
    }

    @Override
    public Optional<Spec> specOf(Projection projection, Viewport viewport) {
        return projection instanceof Frustum frustum
                ? Optional.of(BoxParameters.write(new SpecBuilder(this), frustum.window(), viewport)
                        .withDepthRange(frustum.near(), frustum.far())
                        .build())
                : Optional.empty();
    }
}
