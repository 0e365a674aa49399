package dev.mirante.core.features;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * An endless cone, or a cylinder if it has no slope.
 *
 * @param origin a point of the axis, from which heights count
 * @param axis a unit direction
 * @param radius the radius at the origin
 * @param slope by how much the radius grows with the height
 */
record Cone(Vec3 origin, Vec3 axis, double radius, double slope) {
    private static final int MOST_ROUNDS = 8;

    /** Returns a first guess at the cone with a known axis through some points. */
    static Optional<Cone> guess(List<Vec3> points, Vec3 direction, boolean tapers) {
        if (!(direction.length() > 1e-12)) {
            return Optional.empty();
        }
        Vec3 axis = direction.normalized();
        Vec3 u = axis.perpendicular().normalized();
        Vec3 v = axis.cross(u);
        Vec3 mean = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
        LeastSquares fit = new LeastSquares(4);
        for (Vec3 point : points) {
            Vec3 p = point.minus(mean);
            fit.add(p.dot(u) * p.dot(u) + p.dot(v) * p.dot(v), 2 * p.dot(u), 2 * p.dot(v), 1, tapers ? p.dot(axis) : 0);
        }
        double[] center = fit.solve();
        if (!Double.isFinite(center[0] + center[1])) {
            return Optional.empty();
        }
        Cone line = new Cone(mean.plus(u.times(center[0])).plus(v.times(center[1])), axis, 0, 0);
        LeastSquares side = new LeastSquares(2);
        points.forEach(point -> side.add(line.offset(point).length(), 1, tapers ? line.height(point) : 0));
        double[] size = side.solve();
        return Optional.of(new Cone(line.origin(), axis, size[0], size[1]));
    }

    /** Returns the cone near this one that fits some points best, by Gauss and Newton's method. */
    Cone fitted(List<Vec3> points, boolean turns, boolean tapers, double tolerance) {
        Cone best = this;
        double error = deviation(points);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Cone next = best.improved(points, turns, tapers, tolerance);
            double nextError = next.deviation(points);
            if (!(nextError < Math.max(error, tolerance))) {
                break;
            }
            best = next;
            if (nextError > 0.7 * error) {
                break;
            }
            error = nextError;
        }
        return best;
    }

    private Cone improved(List<Vec3> points, boolean turns, boolean tapers, double tolerance) {
        Vec3 u = axis.perpendicular().normalized();
        Vec3 v = axis.cross(u);
        LeastSquares fit = new LeastSquares(6);
        for (Vec3 point : points) {
            Vec3 p = point.minus(origin);
            double x = p.dot(u);
            double y = p.dot(v);
            double z = p.dot(axis);
            double distance = Math.sqrt(x * x + y * y);
            double inverse = 1 / Math.max(distance, tolerance);
            double lever = turns ? z * inverse + slope : 0;
            fit.add(distance - radiusAt(z), x * inverse, y * inverse, x * lever, y * lever, 1, tapers ? z : 0);
        }
        double[] step = fit.solve();
        if (!Double.isFinite(step[0] + step[1] + step[2] + step[3] + step[4] + step[5])) {
            return this;
        }
        return new Cone(
                origin.plus(u.times(step[0])).plus(v.times(step[1])),
                axis.plus(u.times(step[2])).plus(v.times(step[3])).normalized(),
                radius + step[4],
                slope + step[5]);
    }

    double deviation(List<Vec3> points) {
        double most = 0;
        for (Vec3 point : points) {
            most = Math.max(most, Math.abs(outside(point)));
        }
        return most;
    }

    double height(Vec3 point) {
        return point.minus(origin).dot(axis);
    }

    Vec3 at(double height) {
        return origin.plus(axis.times(height));
    }

    /** Returns the way from the axis to a point. */
    Vec3 offset(Vec3 point) {
        return point.minus(at(height(point)));
    }

    double radiusAt(double height) {
        return radius + slope * height;
    }

    /** Returns how far outside the surface a point is. */
    double outside(Vec3 point) {
        return (offset(point).length() - radiusAt(height(point))) / Math.sqrt(1 + slope * slope);
    }

    /** Returns the cosine between a unit direction and the normal that points away from the axis near a point. */
    double facing(Vec3 direction, Vec3 point) {
        Vec3 offset = offset(point);
        return (direction.dot(offset) / offset.length() - slope * direction.dot(axis)) / Math.sqrt(1 + slope * slope);
    }

    /** Returns the least and the greatest angle about the axis of some points, from one direction. The tip has none. */
    Vec2 angles(List<Vec3> points, Vec3 zero, double tolerance) {
        Vec3 quarter = axis.cross(zero);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec3 point : points) {
            Vec3 offset = offset(point);
            if (offset.length() > 10 * tolerance) {
                double angle = Math.atan2(offset.dot(quarter), offset.dot(zero));
                least = Math.min(least, angle);
                most = Math.max(most, angle);
            }
        }
        return least <= most ? new Vec2(least, most) : Vec2.ZERO;
    }

    Cone reversed() {
        return new Cone(origin, axis.negated(), radius, -slope);
    }
}
