package org.example.lenses;

import static dev.mirante.core.viewing.ProjectionPlugin.FAR;
import static dev.mirante.core.viewing.ProjectionPlugin.NEAR;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import java.util.List;
import java.util.Optional;

/** A camera that backs away as its field of view narrows, so that its target keeps its size while depth flattens. */
public final class DollyZoomPlugin implements CameraPlugin {
    private static final Parameter<Angle> FOVY = Parameter.angle("fovy", "The angle from the bottom to the top")
            .where(fovy -> fovy.inDegrees() > 0 && fovy.inDegrees() < 180, "greater than 0 and less than 180")
            .withDefault("60");
    private static final Parameter<Vec3> TARGET =
            Parameter.vector("target", "What keeps its size (default: the scene's centre)");
    private static final Parameter<Double> HEIGHT = Parameter.number(
                    "height", "The picture's height at the target (default: fitted)")
            .where(height -> height > 0, "greater than 0");

    @Override
    public String name() {
        return "dollyzoom";
    }

    @Override
    public String description() {
        return "Keeps the target's size at any field of view";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FOVY, TARGET, HEIGHT, NEAR, FAR);
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Perspective lens = Perspective.of(arguments.get(FOVY), 1, 2);
        Orbit aimed = fitting.suggested()
                .withTarget(arguments.find(TARGET).orElse(fitting.bounds().center()));
        Orbit placed = aimed.withDistance(arguments
                .find(HEIGHT)
                .map(height -> height / 2 / lens.fovy().times(0.5).tan())
                .orElseGet(() -> fitting.distanceToFit(new DollyZoom(aimed, lens))));
        return new DollyZoom(placed, fitting.at(placed).fitDepth(lens, arguments));
    }

    private record DollyZoom(Orbit dolly, Projection lens) implements Camera {
        @Override
        public Pose pose() {
            return dolly.pose();
        }

        @Override
        public Optional<Vec3> pivot() {
            return dolly.pivot();
        }

        @Override
        public Optional<Projection> projection() {
            return Optional.of(lens);
        }
    }
}
