package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A cubic Hermite curve through points at uneven times. Its velocities are Catmull and Rom's, limited as Fritsch and
 * Carlson (1980) do, so that it does not swing past a point where it slows down or stops.
 */
final class Spline {
    private final double[] times;
    private final List<Vec3> points;
    private final List<Vec3> velocities = new ArrayList<>();

    /**
     * Creates the curve, which is at rest at the points that are marked. Ends that are not marked must be
     * one point, through which the curve then runs on.
     */
    Spline(double[] times, List<Vec3> points, boolean[] rests) {
        this.times = times;
        this.points = points;
        for (int i = 0; i < times.length; i++) {
            velocities.add(rests[i] ? Vec3.ZERO : velocityAt(i));
        }
    }

    /** Returns the point at a share of the time from one point to the next. */
    Vec3 at(int segment, double t) {
        double duration = duration(segment);
        return points.get(segment)
                .lerp(points.get(segment + 1), t * t * (3 - 2 * t))
                .plus(velocities.get(segment).times(duration * t * (1 - t) * (1 - t)))
                .minus(velocities.get(segment + 1).times(duration * t * t * (1 - t)));
    }

    private Vec3 velocityAt(int i) {
        int before = i == 0 ? times.length - 2 : i - 1;
        int after = i == times.length - 1 ? 0 : i;
        Vec3 velocity = points.get(after + 1).minus(points.get(before)).times(1 / (duration(before) + duration(after)));
        double most = 3 * Math.min(meanSpeed(before), meanSpeed(after));
        return velocity.length() > most ? velocity.times(most / velocity.length()) : velocity;
    }

    private double meanSpeed(int segment) {
        return points.get(segment + 1).distanceTo(points.get(segment)) / duration(segment);
    }

    private double duration(int segment) {
        return times[segment + 1] - times[segment];
    }
}
