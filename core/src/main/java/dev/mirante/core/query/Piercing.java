package dev.mirante.core.query;

import dev.mirante.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Where a ray passes through a triangle. */
final class Piercing {
    private Piercing() {}

    /**
     * Returns where the z axis meets a triangle within a reach. The triangle is widened by the rounding of its corners,
     * which also closes the seams between parts whose transforms differ.
     */
    static @Nullable Contact find(RaySpace space, Placed placed, int triangle, double reach) {
        double ax = space.get(triangle, 0, 0);
        double ay = space.get(triangle, 0, 1);
        double bx = space.get(triangle, 1, 0);
        double by = space.get(triangle, 1, 1);
        double cx = space.get(triangle, 2, 0);
        double cy = space.get(triangle, 2, 1);
        double u = bx * cy - by * cx;
        double v = cx * ay - cy * ax;
        double w = ax * by - ay * bx;
        double side = Math.copySign(1, u + v + w);
        double slack = space.slack;
        double slackU = slack * (Math.abs(cx - bx) + Math.abs(cy - by));
        double slackV = slack * (Math.abs(ax - cx) + Math.abs(ay - cy));
        double slackW = slack * (Math.abs(bx - ax) + Math.abs(by - ay));
        if (u * side < -slackU || v * side < -slackV || w * side < -slackW) {
            return null;
        }
        // What is seen edge on is covered by its widened neighbours. A sliver's widened sides meet far beyond its tip.
        if (!(8 * Math.abs(u + v + w) > slackU + slackV + slackW)
                || isAside(ax, bx, cx, slack)
                || isAside(ay, by, cy, slack)) {
            return null;
        }
        Vec3 areas = new Vec3(u * side, v * side, w * side).max(Vec3.ZERO);
        Vec3 weights = areas.times(1 / (areas.x() + areas.y() + areas.z()));
        Vec3 depths = new Vec3(space.get(triangle, 0, 2), space.get(triangle, 1, 2), space.get(triangle, 2, 2));
        double distance = weights.dot(depths);
        return distance >= -slack && distance <= reach
                ? new Contact(placed, triangle, Math.max(0, distance), weights)
                : null;
    }

    private static boolean isAside(double a, double b, double c, double slack) {
        return (a > slack && b > slack && c > slack) || (a < -slack && b < -slack && c < -slack);
    }
}
