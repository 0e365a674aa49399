package dev.mirante.camera.rig;

import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.function.DoubleFunction;

/** The speed and inertia of a body that moves along its own axes while those turn. */
final class Drive {
    /** Over so short a time, two-point Gauss quadrature of a smooth velocity is exact to about nine digits. */
    private static final double STEP_SECONDS = 1.0 / 240;

    private static final int MOST_STEPS = 10_000;
    private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);
    private static final double AT_REST = 1e-4;

    private double speed;
    private Lag lag = Lag.NONE;
    private Vec3 velocity = Vec3.ZERO;

    Drive(double speed) {
        this.speed = Require.positive("speed", speed);
    }

    void setSpeed(double speed) {
        this.speed = Require.positive("speed", speed);
    }

    void setHalfLife(double seconds) {
        lag = new Lag(seconds);
    }

    boolean isMoving() {
        return velocity.length() > 0;
    }

    /** Returns how far the body goes in the world, given its orientation at each time from now. */
    Vec3 travel(Vec3 move, DoubleFunction<Quaternion> orientationAt, double seconds) {
        Lag.checkSeconds("seconds", seconds);
        Vec3 wanted = move.times(speed);
        int steps = (int) Math.min(MOST_STEPS, Math.ceil(seconds / STEP_SECONDS));
        Vec3 way = Vec3.ZERO;
        for (int step = 0; step < steps; step++) {
            for (int side = -1; side <= 1; side += 2) {
                double time = seconds * (step + 0.5 + side * GAUSS_OFFSET) / steps;
                Vec3 inWorld = orientationAt.apply(time).rotate(velocity.lerp(wanted, lag.closed(time)));
                way = way.plus(inWorld.times(seconds / (2 * steps)));
            }
        }
        Vec3 reached = velocity.lerp(wanted, lag.closed(seconds));
        velocity = wanted.length() == 0 && reached.length() < AT_REST * speed ? Vec3.ZERO : reached;
        return way;
    }
}
