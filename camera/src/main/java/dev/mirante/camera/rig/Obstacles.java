package dev.mirante.camera.rig;

import dev.mirante.math.Ray;
import java.util.OptionalDouble;

/** The host's ray test, by which a {@link FollowRig} keeps out of walls. */
@FunctionalInterface
public interface Obstacles {
    /** Returns how far a ray goes before it first meets something that the camera may not enter, if it does. */
    OptionalDouble firstHit(Ray ray);
}
