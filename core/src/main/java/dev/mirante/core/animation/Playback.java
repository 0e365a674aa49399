package dev.mirante.core.animation;

import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a clip in a {@link Player}. It starts at time 0, at a speed of 1, and loops.
 *
 * <pre>{@code
 * player.crossFade("Jump", 0.2).setLooping(false).setSpeed(1.5).onEnd(() -> player.crossFade("Walk", 0.2));
 * }</pre>
 */
public final class Playback {
    /** A sum of frame times that falls this many seconds short of a moment has reached it. */
    static final double ROUNDING = 1e-9;

    /** A track, and one of the places to which its values go. */
    record Binding(Track track, Channel channel) {}

    final List<Binding> bindings;

    private final Runnable showPose;
    private final Clip clip;
    private final double fadeSeconds;
    private double age;
    private double time;
    private double speed = 1;
    private boolean looping = true;
    private boolean endReported;
    private @Nullable Runnable atEnd;

    Playback(Clip clip, List<Binding> bindings, double fadeSeconds, Runnable showPose) {
        this.clip = clip;
        this.bindings = bindings;
        this.fadeSeconds = fadeSeconds;
        this.showPose = showPose;
    }

    /** Returns the clip. */
    public Clip clip() {
        return clip;
    }

    /** Returns the time within the clip, in seconds from 0 to its length. */
    public double time() {
        return time;
    }

    /**
     * Goes to a time in seconds, poses the nodes, and returns this playback. A time outside the clip wraps round if it
     * loops, and otherwise stands for the nearer end.
     */
    public Playback seek(double seconds) {
        time = within(finite("seconds", seconds));
        endReported &= hasEnded();
        showPose.run();
        return this;
    }

    /** Returns the seconds of the clip that pass in one second. */
    public double speed() {
        return speed;
    }

    /** Sets the speed, and returns this playback. At 0 it pauses, and below 0 it runs backwards from where it is. */
    public Playback setSpeed(double speed) {
        this.speed = finite("speed", speed);
        return this;
    }

    /** Returns whether the clip starts again at its end. */
    public boolean isLooping() {
        return looping;
    }

    /** Sets whether the clip starts again at its end or holds its last pose, and returns this playback. */
    public Playback setLooping(boolean looping) {
        this.looping = looping;
        return this;
    }

    /** Returns whether a clip that does not loop is at its end, or at its start if it runs backwards. */
    public boolean hasEnded() {
        return !looping && (speed < 0 ? time <= 0 : time >= clip.seconds());
    }

    /**
     * Sets what to do when the clip {@link #hasEnded ends}, unless another has been started by then, and returns this
     * playback. It runs within {@link Player#update}, and a clip that it starts gets what is left of that update's time.
     */
    public Playback onEnd(Runnable action) {
        atEnd = action;
        return this;
    }

    /** Returns how far this playback has faded in over those before it, from 0 to 1. */
    double share() {
        return age + ROUNDING >= fadeSeconds ? 1 : age / fadeSeconds;
    }

    /** Returns the seconds until there is an end to report, which may be never. */
    double untilEnd() {
        endReported &= hasEnded();
        if (looping || endReported || speed == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return (speed < 0 ? -time : clip.seconds() - time) / speed;
    }

    void advance(double seconds) {
        age += seconds;
        double step = speed * seconds;
        if (step != 0) {
            double next = within(time + step);
            // So that an end is reached by the same update at any frame rate.
            if (step > 0 && next > clip.seconds() - ROUNDING) {
                next = looping ? 0 : clip.seconds();
            } else if (step < 0 && next < ROUNDING) {
                next = 0;
            }
            time = next;
        }
    }

    /** Runs the action for the end if that has newly been reached, and returns whether it has. */
    boolean reportEnd() {
        if (endReported || !hasEnded()) {
            return false;
        }
        endReported = true;
        if (atEnd != null) {
            showPose.run();
            atEnd.run();
        }
        return true;
    }

    private double within(double seconds) {
        double length = clip.seconds();
        if (looping && length > 0 && Double.isFinite(seconds)) {
            double wrapped = seconds - length * Math.floor((seconds + ROUNDING) / length);
            return Math.max(0, Math.min(length, wrapped));
        }
        return Math.max(0, Math.min(length, seconds));
    }

    private static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " (" + value + ") must be finite");
        }
        return value;
    }
}
