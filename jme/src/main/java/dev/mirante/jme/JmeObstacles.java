package dev.mirante.jme;

import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.math.Ray;
import java.util.OptionalDouble;

/**
 * Makes a rig's obstacles of jMonkeyEngine's ray tests.
 *
 * <pre>{@code
 * rig.setObstacles(JmeObstacles.of(levelNode));
 * }</pre>
 */
public final class JmeObstacles {
    private JmeObstacles() {}

    /**
     * Returns a spatial, or anything else that a ray can collide with, as obstacles. It is asked as it is at the time,
     * so it may change. Keep the player and the sky out of it.
     */
    public static Obstacles of(Collidable level) {
        return new Level(level);
    }

    private record Level(Collidable shape) implements Obstacles {
        @Override
        public OptionalDouble firstHit(Ray ray) {
            return firstHitWithin(ray, Double.POSITIVE_INFINITY);
        }

        /** jMonkeyEngine gathers every hit, so the rays that stand for the sphere are cut short. */
        @Override
        public OptionalDouble sweep(Ray ray, double radius, double limit) {
            Obstacles shortRays = probe -> firstHitWithin(probe, limit + 2 * radius);
            return shortRays.sweep(ray, radius, limit);
        }

        private OptionalDouble firstHitWithin(Ray ray, double reach) {
            var probe = JmeVectors.toJme(ray);
            probe.setLimit((float) reach);
            CollisionResults hits = new CollisionResults();
            shape.collideWith(probe, hits);
            return hits.size() == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(hits.getClosestCollision().getDistance());
        }
    }
}
