package dev.mirante.camera.rig;

import dev.mirante.math.Ray;
import java.util.OptionalDouble;

/**
 * The host's ray test, by which a rig keeps out of walls and a director knows what hides a target. Leave the player's
 * own body out of it.
 */
@FunctionalInterface
public interface Obstacles {
    /** Returns how far a ray goes before it first meets something that the camera may not enter, if it does. */
    OptionalDouble firstHit(Ray ray);

    /**
     * Returns how far the centre of a sphere goes along a ray before the sphere touches something, if it does so within
     * a limit. It is 0 for a sphere that touches something where it starts.
     *
     * <p>By default 21 rays stand for the sphere. They stop it early rather than late at a wall, but may miss a thing
     * that is thinner than the radius. Override this where the host can sweep a sphere exactly.
     *
     * @param radius the sphere's radius; with 0 this is the ray test
     * @param limit the greatest distance that matters, which may be infinite
     */
    default OptionalDouble sweep(Ray ray, double radius, double limit) {
        return RayBundle.sweep(this, ray, radius, limit);
    }
}
