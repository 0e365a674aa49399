package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import java.util.Arrays;

/** Measures a path along the way of its eye, which is taken for a chain of short chords. */
final class Track {
    private static final int CHORDS_PER_SEGMENT = 64;
    private static final int BISECTIONS = 36;

    private final CameraPath path;
    private final double[] times;
    private final Vec3[] points;
    private final double[] lengths;

    /** Measures a path, and refuses one that turns or zooms on the spot, which would be passed in no time. */
    Track(CameraPath path) {
        this.path = path;
        path.requireTravel();
        times = path.timesInSteps(CHORDS_PER_SEGMENT);
        points = Arrays.stream(times).mapToObj(path::eyeAt).toArray(Vec3[]::new);
        lengths = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            lengths[i] = lengths[i - 1] + points[i].distanceTo(points[i - 1]);
        }
    }

    double length() {
        return lengths[lengths.length - 1];
    }

    /** Returns a distance along the track, wrapped round a loop, or else held between the ends. */
    double within(double distance) {
        return path.isLoop() && length() > 0
                ? distance - length() * Math.floor(distance / length())
                : Math.max(0, Math.min(length(), distance));
    }

    /** Returns the signed way from one distance to another, which on a loop is the shorter. */
    double way(double from, double to) {
        return path.isLoop() && length() > 0 ? Math.IEEEremainder(to - from, length()) : to - from;
    }

    /** Returns the path's time at a distance. Within a chord it is searched for: near a rest, the two are unlike. */
    double timeAt(double distance) {
        int found = Arrays.binarySearch(lengths, within(distance));
        if (found >= 0 || -found > lengths.length) {
            return found >= 0 ? times[found] : path.end();
        }
        int chord = -found - 2;
        double early = times[chord];
        double late = times[chord + 1];
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (early + late) / 2;
            if (lengths[chord] + path.eyeAt(middle).distanceTo(points[chord]) < within(distance)) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return (early + late) / 2;
    }

    /** Returns the distance along the track of the place that is nearest to a point. */
    double nearestTo(Vec3 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.length; i++) {
            Vec3 chord = points[i].minus(points[i - 1]);
            Vec3 offset = point.minus(points[i - 1]);
            double t = lengths[i] > lengths[i - 1] ? Math.max(0, Math.min(1, offset.dot(chord) / chord.dot(chord))) : 0;
            double away = offset.distanceTo(chord.times(t));
            if (away < least) {
                least = away;
                best = lengths[i - 1] + t * (lengths[i] - lengths[i - 1]);
            }
        }
        return best;
    }
}
