package dev.mirante.core.query;

import dev.mirante.math.Vec3;

/** A triangle, whose points are given by the weights of its corners. */
record Corners(Vec3 a, Vec3 b, Vec3 c) {
    static boolean isInside(Vec3 weights) {
        return weights.x() >= 0 && weights.y() >= 0 && weights.z() >= 0;
    }

    Vec3 normal() {
        return b.minus(a).cross(c.minus(a));
    }

    Vec3 at(Vec3 weights) {
        return a.times(weights.x()).plus(b.times(weights.y())).plus(c.times(weights.z()));
    }

    /** Returns the weights of the point of the triangle's plane that is nearest to a given one. */
    Vec3 inPlane(Vec3 point) {
        return pierced(point, normal());
    }

    /** Returns the weights of the point where a line meets the triangle's plane. */
    Vec3 pierced(Vec3 origin, Vec3 direction) {
        Vec3 offset = origin.minus(a);
        double whole = normal().dot(direction);
        double second = offset.cross(c.minus(a)).dot(direction) / whole;
        double third = b.minus(a).cross(offset).dot(direction) / whole;
        return new Vec3(1 - second - third, second, third);
    }

    /** Returns the weights of the triangle's point that is nearest to a given one. */
    Vec3 nearestTo(Vec3 point) {
        Vec3 inPlane = inPlane(point);
        if (isInside(inPlane)) {
            return inPlane;
        }
        double ab = share(a, b, point);
        double bc = share(b, c, point);
        double ca = share(c, a, point);
        return nearer(nearer(new Vec3(1 - ab, ab, 0), new Vec3(0, 1 - bc, bc), point), new Vec3(ca, 0, 1 - ca), point);
    }

    private Vec3 nearer(Vec3 first, Vec3 second, Vec3 point) {
        return at(first).distanceTo(point) <= at(second).distanceTo(point) ? first : second;
    }

    private static double share(Vec3 from, Vec3 to, Vec3 point) {
        Vec3 edge = to.minus(from);
        double share = point.minus(from).dot(edge) / edge.dot(edge);
        return share > 0 ? Math.min(1, share) : 0;
    }
}
