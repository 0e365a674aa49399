package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import java.util.SplittableRandom;

/** Smooth noise from a seed: random values at whole phases, joined by a cubic B-spline. It stays within ±1. */
record Noise(long seed) {
    /** Large and odd, so that knots of nearby seeds do not fall on each other. */
    private static final long STRIDE = 0x2545F4914F6CDD1DL;

    /** Returns three independent values. Two knots make about one swing to and fro. */
    Vec3 at(double cycles) {
        double phase = 2 * cycles;
        long knot = (long) Math.floor(phase);
        double t = phase - Math.floor(phase);
        double u = 1 - t;
        return knot(knot)
                .times(u * u * u)
                .plus(knot(knot + 1).times(4 - 3 * t * t * (1 + u)))
                .plus(knot(knot + 2).times(4 - 3 * u * u * (1 + t)))
                .plus(knot(knot + 3).times(t * t * t))
                .times(1.0 / 6);
    }

    private Vec3 knot(long index) {
        SplittableRandom random = new SplittableRandom(seed + index * STRIDE);
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }
}
