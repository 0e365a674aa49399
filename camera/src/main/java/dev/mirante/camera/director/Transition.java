package dev.mirante.camera.director;

import dev.mirante.projection.internal.Require;

/**
 * How a director goes from one shot to another: by a cut, or by a blend that takes some time. It is immutable.
 *
 * <pre>{@code
 * director.setTransition(Transition.swing(1.5).withEasing(Easing.OUT));
 * }</pre>
 */
public final class Transition {
    /** The new shot is shown at once. */
    public static final Transition CUT = straight(0);

    private final double seconds;
    private final boolean straight;
    private final Easing easing;

    private Transition(double seconds, boolean straight, Easing easing) {
        this.seconds = checkSeconds("seconds", seconds);
        this.straight = straight;
        this.easing = easing;
    }

    /**
     * Returns the blend in which the eye goes along the straight line, and so through no wall where that is clear. It
     * starts and stops gently. To and from a parallel view it swings.
     */
    public static Transition straight(double seconds) {
        return new Transition(seconds, true, Easing.IN_OUT);
    }

    /**
     * Returns the blend in which the eye swings about what is looked at, and so keeps that in sight. It starts and
     * stops gently.
     */
    public static Transition swing(double seconds) {
        return new Transition(seconds, false, Easing.IN_OUT);
    }

    /** Returns this transition at another pace. */
    public Transition withEasing(Easing newEasing) {
        return new Transition(seconds, straight, newEasing);
    }

    /** Returns how long this transition takes, which is 0 for a cut. */
    public double seconds() {
        return seconds;
    }

    boolean isStraight() {
        return straight;
    }

    double shareAfter(double elapsed) {
        return easing.at(elapsed / seconds);
    }

    static double checkSeconds(String name, double seconds) {
        return Require.that(seconds >= 0 && Double.isFinite(seconds), name, seconds, "be finite and not negative");
    }

    @Override
    public String toString() {
        return seconds == 0 ? "cut" : (straight ? "straight" : "swing") + " for " + seconds + " s";
    }
}
