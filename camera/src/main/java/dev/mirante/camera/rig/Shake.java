package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Shakes the view of another rig, which never learns of it. Put it outermost, around the director.
 *
 * <pre>{@code
 * Shake shake = new Shake(director, 7).setNoise(0.004, 0.5);
 * shake.impulse(0.06, 0.8, explosion, 30);
 * draw(shake.advance(seconds, viewport));
 * }</pre>
 *
 * <p>Strengths are shares of the picture's height, so a shake looks alike under every projection and at every scale.
 * A parallel view slides. Any other turns, and its eye stays in place: a shake never pushes it into a wall.
 */
public final class Shake implements Rig {
    private static final double IMPULSE_HERTZ = 9;
    /** An impulse takes this long to build up, so that it begins with no jump. */
    private static final double ATTACK_SECONDS = 0.04;
    /** Radians of roll for a shift of one picture's height. */
    private static final double ROLL = 0.5;

    private static final Lag FADE = new Lag(0.1);
    private static final double AT_REST = 1e-6;

    /** An impulse whose strength will be known when the next view is. */
    private record Pending(ToDoubleFunction<View> strength, double seconds) {}

    private record Impulse(double strength, double start, double seconds, Noise noise) {
        Vec3 at(double time) {
            double age = time - start;
            double risen = Math.min(1, age / Math.min(ATTACK_SECONDS, seconds / 4));
            double left = 1 - age / seconds;
            return noise.at(IMPULSE_HERTZ * age).times(strength * risen * risen * (3 - 2 * risen) * left * left);
        }
    }

    private final Rig rig;
    private final Noise noise;
    private final List<Pending> pending = new ArrayList<>();
    private final List<Impulse> impulses = new ArrayList<>();
    private long impulseSeed;
    private double time;
    private double cycles;
    private double hertz = 1;
    private double strength;
    private double strengthGoal;

    /** Creates a shake that is still. The same seed and the same calls give the same shake, at any frame rate. */
    public Shake(Rig rig, long seed) {
        this.rig = rig;
        noise = new Noise(seed);
        impulseSeed = seed;
    }

    /**
     * Sets the lasting shake, as of a hand or an engine, and returns this shake. It fades to the new strength.
     *
     * @param strength the most that the picture shifts each way, as a share of its height; 0 ends it
     * @param hertz about how many times a second it goes to and fro
     */
    public Shake setNoise(double strength, double hertz) {
        checkStrength(strength);
        this.hertz = Require.positive("hertz", hertz);
        strengthGoal = strength;
        return this;
    }

    /** Starts a jolt, whose strength is a share of the picture's height, and which dies away in some seconds. */
    public void impulse(double strength, double seconds) {
        checkStrength(strength);
        pending.add(new Pending(view -> strength, Require.positive("seconds", seconds)));
    }

    /**
     * Starts a jolt at a place. It is weaker by (1 - distance / reach)², and not felt beyond its reach. The distance is
     * to the eye or to the rig's target, whichever is nearer.
     */
    public void impulse(double strength, double seconds, Vec3 source, double reach) {
        checkStrength(strength);
        Require.finite("source", source);
        Require.positive("reach", reach);
        pending.add(new Pending(
                view -> strength * Math.pow(Math.max(0, 1 - distance(view, source) / reach), 2),
                Require.positive("seconds", seconds)));
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        Lag.checkSeconds("seconds", seconds);
        View view = rig.advance(seconds, viewport);
        for (Pending jolt : pending) {
            impulses.add(
                    new Impulse(jolt.strength().applyAsDouble(view), time, jolt.seconds(), new Noise(++impulseSeed)));
        }
        pending.clear();
        time += seconds;
        cycles += hertz * seconds;
        double gap = FADE.gap(strengthGoal - strength, 0, seconds);
        strength = Math.abs(gap) < AT_REST ? strengthGoal : strengthGoal - gap;
        impulses.removeIf(impulse -> impulse.strength() == 0 || time - impulse.start() >= impulse.seconds());
        Vec3 sum = noise.at(cycles).times(strength);
        for (Impulse impulse : impulses) {
            sum = sum.plus(impulse.at(time));
        }
        return sum.length() == 0 ? view : shaken(view, sum);
    }

    @Override
    public boolean isMoving() {
        return strength + strengthGoal > 0 || !pending.isEmpty() || !impulses.isEmpty() || rig.isMoving();
    }

    @Override
    public Optional<Vec3> findTarget() {
        return rig.findTarget();
    }

    /** Ends the impulses, and tells the rig. */
    @Override
    public void teleport() {
        pending.clear();
        impulses.clear();
        rig.teleport();
    }

    private double distance(View view, Vec3 source) {
        double toEye = view.pose().position().distanceTo(source);
        return findTarget()
                .or(view.camera()::pivot)
                .map(target -> Math.min(toEye, target.distanceTo(source)))
                .orElse(toEye);
    }

    /** Makes the middle of the picture show what lay beside it. */
    private static View shaken(View view, Vec3 shift) {
        Sight sight = Sight.of(view);
        Ray middle = sight.rayThrough(sight.center());
        Ray beside = sight.rayThrough(sight.center()
                .plus(new Vec2(shift.x(), shift.y()).times(view.viewport().height())));
        Quaternion roll = Quaternion.about(Vec3.Z, Angle.radians(ROLL * shift.z()));
        Quaternion turn =
                Quaternion.between(middle.direction(), beside.direction()).times(roll);
        double distance = Shot.pivotDistance(view);
        Vec3 center = view.isParallel() ? sight.pointAt(sight.center(), distance) : Shot.centerOf(view);
        Vec3 slide = center.minus(turn.rotate(center))
                .plus(view.isParallel() ? beside.origin().minus(middle.origin()) : Vec3.ZERO);
        Pose pose =
                Pose.of(view.pose().toWorld(slide), view.pose().orientation().times(turn));
        return view.withCamera(Shot.camera(pose, distance));
    }

    private static void checkStrength(double strength) {
        Require.that(strength >= 0 && strength <= 1, "strength", strength, "be from 0 to 1");
    }
}
