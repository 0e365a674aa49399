package dev.mirante.core.viewing.builtin;

import static dev.mirante.core.viewing.builtin.LookAtPlugin.TARGET;
import static dev.mirante.core.viewing.builtin.LookAtPlugin.UP;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Orbit;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.math.Angle;
import java.util.List;
import java.util.Optional;

/** The camera {@code orbit}. */
public final class OrbitPlugin extends Declared implements CameraPlugin {
    private static final Parameter<Double> DISTANCE =
            positive("distance", "How far the eye is from the target (default: fitted)");
    private static final Parameter<Angle> AZIMUTH =
            Parameter.angle("azimuth", "The turn from the front towards the right (default: the named view's)");
    private static final Parameter<Angle> ELEVATION =
            Parameter.angle("elevation", "The height above the horizon (default: the named view's)");

    public OrbitPlugin() {
        super("orbit", "An eye on a sphere about its target", List.of(TARGET, DISTANCE, AZIMUTH, ELEVATION, UP));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Orbit suggested = fitting.suggested();
        Orbit orbit = new Orbit(
                arguments.find(TARGET).orElse(suggested.target()),
                arguments.find(DISTANCE).orElse(suggested.distance()),
                arguments.find(AZIMUTH).orElse(suggested.azimuth()),
                arguments.find(ELEVATION).orElse(suggested.elevation()),
                arguments.find(UP).orElse(suggested.up()));
        if (arguments.has(DISTANCE)) {
            return orbit;
        }
        return arguments.has(TARGET) ? orbit.withDistance(fitting.distanceToFit(orbit)) : fitting.frame(orbit);
    }

    @Override
    public Optional<Spec> specOf(Camera camera) {
        return camera instanceof Orbit orbit
                ? Optional.of(new SpecBuilder(this)
                        .with(TARGET, orbit.target())
                        .with(DISTANCE, orbit.distance())
                        .with(AZIMUTH, orbit.azimuth())
                        .with(ELEVATION, orbit.elevation())
                        .with(UP, orbit.up())
                        .build())
                : Optional.empty();
    }
}
