package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;

/** Exponential approach to a goal: half of what remains goes in each half-life, which may be 0 for no lag. */
record Lag(double halfLife) {
    static final Lag NONE = new Lag(0);

    Lag {
        checkSeconds("half-life", halfLife);
    }

    static void checkSeconds(String name, double seconds) {
        Require.that(seconds >= 0 && Double.isFinite(seconds), name, seconds, "be finite and not negative");
    }

    /** Returns the share of a gap that is closed after some time. */
    double closed(double seconds) {
        return halfLife == 0 ? 1 : -Math.expm1(-seconds * Math.log(2) / halfLife);
    }

    /** Returns what is left of a gap to a goal that has meanwhile moved on at a steady speed. */
    double gap(double gap, double goalMovedBy, double seconds) {
        if (halfLife == 0) {
            return 0;
        }
        double lives = seconds * Math.log(2) / halfLife;
        return gap * (1 - closed(seconds)) + goalMovedBy * (lives == 0 ? 1 : closed(seconds) / lives);
    }

    Vec3 gap(Vec3 gap, Vec3 goalMovedBy, double seconds) {
        return gap.times(gap(1, 0, seconds)).plus(goalMovedBy.times(gap(0, 1, seconds)));
    }
}
