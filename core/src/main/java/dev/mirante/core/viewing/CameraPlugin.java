package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Spec;
import java.util.Optional;

/** A camera that is chosen by name. The camera may {@linkplain Camera#projection bring a projection}. */
public interface CameraPlugin extends Plugin {
    /**
     * Makes the camera. Values that are given must be kept; the fitting supplies the others.
     *
     * @throws IllegalArgumentException if the values make no camera, with a message that names the parameter
     */
    Camera create(Arguments arguments, CameraFitting fitting);

    /**
     * Returns the spec from which this plugin makes a camera again, if it is of this plugin's kind. A camera that no
     * plugin claims is saved by its pose.
     */
    default Optional<Spec> specOf(Camera camera) {
        return Optional.empty();
    }
}
