package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.List;
import java.util.Optional;

/**
 * A circle in a plane.
 *
 * @param center its centre
 * @param radius its radius
 */
public record Circle(Vec2 center, double radius) {
    /** Returns the circle that fits some points by least squares (Kåsa, 1976), unless they lie in line. */
    public static Optional<Circle> fit(List<Vec2> points) {
        Vec2 mean = points.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / points.size());
        double xx = 0;
        double xy = 0;
        double yy = 0;
        Vec2 moment = Vec2.ZERO;
        for (Vec2 point : points) {
            Vec2 p = point.minus(mean);
            xx += p.x() * p.x();
            xy += p.x() * p.y();
            yy += p.y() * p.y();
            moment = moment.plus(p.times(p.dot(p) / 2));
        }
        double determinant = xx * yy - xy * xy;
        if (!(determinant > 1e-12 * (xx + yy) * (xx + yy))) {
            return Optional.empty();
        }
        Vec2 offset =
                new Vec2(moment.x() * yy - moment.y() * xy, moment.y() * xx - moment.x() * xy).times(1 / determinant);
        return Optional.of(new Circle(mean.plus(offset), Math.sqrt(offset.dot(offset) + (xx + yy) / points.size())));
    }

    /** Returns how far from this circle the farthest of some points is. */
    public double deviation(List<Vec2> points) {
        double most = 0;
        for (Vec2 point : points) {
            most = Math.max(most, Math.abs(point.distanceTo(center) - radius));
        }
        return most;
    }

    /** Returns the point of this circle that is nearest to another, which is not the centre. */
    public Vec2 nearestTo(Vec2 point) {
        return center.plus(point.minus(center).times(radius / point.distanceTo(center)));
    }

    /** Returns the angle in radians by which one turns about the centre between two points, from x towards y. */
    public double angleBetween(Vec2 from, Vec2 to) {
        Vec2 a = from.minus(center);
        Vec2 b = to.minus(center);
        return Math.atan2(a.cross(b), a.dot(b));
    }
}
