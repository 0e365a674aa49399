package dev.mirante.camera.rig;

import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.OptionalDouble;

/** Sweeps a sphere with a ray test alone, as the eight-sided prism that holds it. */
final class RayBundle {
    private static final int SIDES = 8;

    private RayBundle() {}

    static OptionalDouble sweep(Obstacles obstacles, Ray ray, double radius, double limit) {
        Require.that(radius >= 0 && Double.isFinite(radius), "radius", radius, "be finite and not negative");
        Require.that(limit >= 0, "limit", limit, "not be negative");
        Vec3 along = ray.direction();
        Vec3 across = along.perpendicular().normalized();
        double rim = radius / Math.cos(Math.PI / SIDES);
        double first = free(obstacles, ray.origin(), along);
        for (int side = 0; side < SIDES && radius > 0; side++) {
            double angle = 2 * Math.PI * side / SIDES;
            Vec3 outward =
                    across.times(Math.cos(angle)).plus(along.cross(across).times(Math.sin(angle)));
            if (free(obstacles, ray.origin(), outward) <= rim) {
                return OptionalDouble.of(0);
            }
            first = Math.min(first, free(obstacles, ray.origin().plus(outward.times(rim)), along));
            if (side % 2 == 1) {
                first = Math.min(first, free(obstacles, ray.origin().plus(outward.times(rim / 2)), along));
            }
        }
        double travel = Math.max(0, first - radius);
        return travel <= limit && Double.isFinite(travel) ? OptionalDouble.of(travel) : OptionalDouble.empty();
    }

    private static double free(Obstacles obstacles, Vec3 from, Vec3 direction) {
        return obstacles.firstHit(new Ray(from, direction)).orElse(Double.POSITIVE_INFINITY);
    }
}
