package dev.mirante.camera.rig;

import dev.mirante.camera.View;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rides a {@link CameraPath}: by its times, at a constant speed, or abreast of a target. It looks as the path's keys
 * do; {@link Composer#turning} makes it watch something instead.
 *
 * <pre>{@code
 * PathRig cutScene = PathRig.byTime(path);
 * director.add(cutScene, 100);
 * if (cutScene.hasEnded()) director.remove(cutScene);
 * }</pre>
 */
public final class PathRig implements Rig {
    private static final Lag CHASE = new Lag(0.15);
    private static final double STEPS_PER_SECOND = 120;
    private static final double AT_REST = 1e-7;

    /** A way of going along the path. */
    private interface Rider {
        /** Returns the path's time after some more seconds. */
        double advance(double seconds);

        void restart();

        boolean isMoving();

        default Optional<Vec3> findTarget() {
            return Optional.empty();
        }
    }

    private final CameraPath path;
    private final Rider rider;

    private PathRig(CameraPath path, Rider rider) {
        this.path = path;
        this.rider = rider;
    }

    /** Returns the rig that keeps the times of the path's keys, starting at the first. */
    public static PathRig byTime(CameraPath path) {
        double duration = path.isLoop() ? Double.POSITIVE_INFINITY : path.end() - path.start();
        return new PathRig(path, new Clock(duration, elapsed -> path.start() + elapsed));
    }

    /**
     * Returns the rig whose eye goes along the path at one speed, in units per second.
     *
     * @throws IllegalArgumentException if two keys in a row differ but have their eyes in one place
     */
    public static PathRig atSpeed(CameraPath path, double speed) {
        Track track = new Track(path);
        double duration = track.length() / Require.positive("speed", speed);
        return new PathRig(
                path,
                new Clock(
                        path.isLoop() ? Double.POSITIVE_INFINITY : duration, elapsed -> track.timeAt(speed * elapsed)));
    }

    /**
     * Returns the rig that makes for the place on the path that is nearest to a target. It always goes along the path,
     * so where the nearest place leaps across a bend, the camera does not.
     *
     * @param topSpeed the most that the eye goes in a second
     * @throws IllegalArgumentException if two keys in a row differ but have their eyes in one place
     */
    public static PathRig nearestTo(CameraPath path, Supplier<Vec3> target, double topSpeed) {
        return new PathRig(path, new Chaser(new Track(path), target, Require.positive("top speed", topSpeed)));
    }

    /** Goes back to the start, or at once to the place nearest to the target. */
    public void restart() {
        rider.restart();
    }

    /** Returns whether the ride is over. One on a loop, or after a target, never is. */
    public boolean hasEnded() {
        return rider instanceof Clock && !rider.isMoving();
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        Lag.checkSeconds("seconds", seconds);
        return path.at(rider.advance(seconds), viewport);
    }

    @Override
    public boolean isMoving() {
        return rider.isMoving();
    }

    @Override
    public Optional<Vec3> findTarget() {
        return rider.findTarget();
    }

    /** Goes at once to the place nearest to the target. A ride by time or at a speed goes on as it was. */
    @Override
    public void teleport() {
        if (rider instanceof Chaser) {
            rider.restart();
        }
    }

    private static final class Clock implements Rider {
        private final double duration;
        private final DoubleUnaryOperator pathTime;
        private double elapsed;

        Clock(double duration, DoubleUnaryOperator pathTime) {
            this.duration = duration;
            this.pathTime = pathTime;
        }

        @Override
        public double advance(double seconds) {
            elapsed += seconds;
            return pathTime.applyAsDouble(elapsed);
        }

        @Override
        public void restart() {
            elapsed = 0;
        }

        @Override
        public boolean isMoving() {
            return elapsed < duration;
        }
    }

    private static final class Chaser implements Rider {
        private final Track track;
        private final Supplier<Vec3> target;
        private final double topSpeed;
        private @Nullable Vec3 place;
        private double distance;
        private double goal;

        Chaser(Track track, Supplier<Vec3> target, double topSpeed) {
            this.track = track;
            this.target = target;
            this.topSpeed = topSpeed;
        }

        @Override
        public double advance(double seconds) {
            Vec3 now = Require.finite("target", target.get());
            if (place == null) {
                place = now;
                goal = track.nearestTo(now);
                distance = goal;
            }
            int steps = Steps.count(seconds, STEPS_PER_SECOND);
            double most = topSpeed * seconds / steps;
            for (int step = 1; step <= steps; step++) {
                double next = track.nearestTo(place.lerp(now, (double) step / steps));
                double gap = track.way(distance, next);
                double moved = track.way(goal, next);
                double way = gap - CHASE.gap(gap - moved, moved, seconds / steps);
                distance = track.within(distance + Math.max(-most, Math.min(most, way)));
                goal = next;
            }
            place = now;
            return track.timeAt(distance);
        }

        @Override
        public void restart() {
            place = null;
        }

        @Override
        public boolean isMoving() {
            return Math.abs(track.way(distance, goal)) > AT_REST * track.length();
        }

        @Override
        public Optional<Vec3> findTarget() {
            return Optional.of(target.get());
        }
    }
}
