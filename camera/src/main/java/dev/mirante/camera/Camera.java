package dev.mirante.camera;

import dev.mirante.projection.Projection;
import java.util.Optional;

/** A way of saying where the eye is and how it is turned. Cameras are immutable. */
@FunctionalInterface
public interface Camera {
    /** Returns the eye's place and axes in the world. */
    Pose pose();

    /** Returns the projection that this camera brings, if it models its own lens. */
    default Optional<Projection> projection() {
        return Optional.empty();
    }
}
