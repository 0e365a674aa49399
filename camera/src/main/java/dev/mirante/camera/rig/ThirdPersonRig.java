package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A third-person camera that the player turns, on an arm of constant length. It sees obstacles coming and draws in
 * before they arrive, and the line from the eye to the target is always clear. Lengths are in the world's units, and
 * the defaults suit metres.
 *
 * <pre>{@code
 * ThirdPersonRig rig = new ThirdPersonRig(player::head, player.heading(), 5).setObstacles(level);
 * rig.look(Angle.degrees(-0.2 * mouse.x()), Angle.degrees(-0.2 * mouse.y()));
 * player.walk(rig.heading());
 * draw(rig.advance(seconds, viewport));
 * }</pre>
 */
public final class ThirdPersonRig implements Rig {
    private static final double STEPS_PER_SECOND = 60;
    /** The near plane is taken this much larger, so that it stays off a wall rather than on it. */
    private static final double CLEARANCE = 1.1;

    private static final double AT_REST = 1e-5;

    private final Supplier<Vec3> target;
    private final Gaze gaze;
    private final Avoidance avoidance = new Avoidance();
    private final double firstLength;
    private Projection projection = Sight.USUAL_LENS;
    private Lag lag = new Lag(0.08);
    private double shortest;
    private double longest;
    private double lengthGoal;
    private Vec2 shoulderGoal = Vec2.ZERO;

    /** As of the last frame; there is no place before the first, or after a teleport. */
    private @Nullable Vec3 place;

    private Vec2 angles = Vec2.ZERO;
    private Vec3 behind = Vec3.ZERO;
    /** The eye's place in its own axes, from the point that it turns about: the shoulder, and the arm's length. */
    private Vec3 offset = Vec3.ZERO;

    /** Creates the rig in a world with +Y up. */
    public ThirdPersonRig(Supplier<Vec3> target, Vec3 heading, double armLength) {
        this(target, heading, armLength, Vec3.Y);
    }

    /**
     * Creates the rig, looking 15° down.
     *
     * @param target the point to turn about and to keep in sight, asked for in each frame: the head, not the feet
     * @param heading the direction in which the camera looks at first
     * @param armLength how far the eye is behind the target
     * @param up the world's up direction
     */
    public ThirdPersonRig(Supplier<Vec3> target, Vec3 heading, double armLength, Vec3 up) {
        this.target = target;
        gaze = new Gaze(heading, up);
        firstLength = Require.positive("arm length", armLength);
        lengthGoal = armLength;
        shortest = armLength / 4;
        longest = armLength * 4;
    }

    /**
     * Sets the projection, and returns this rig. At first it is 60° high, from 0.1 to 1000. A parallel one has no eye
     * to draw in: it takes no notice of obstacles, and a zoom magnifies its picture.
     */
    public ThirdPersonRig setProjection(Projection projection) {
        this.projection = projection;
        return this;
    }

    /** Sets the seconds in which half of a lag, a zoom or a change of shoulder is made up: 0.08 at first. */
    public ThirdPersonRig setHalfLife(double seconds) {
        lag = new Lag(seconds);
        return this;
    }

    /** Sets how far the eye is shifted to its right and upwards, so that the target stands aside; returns this rig. */
    public ThirdPersonRig setShoulder(double right, double up) {
        shoulderGoal = new Vec2(Require.finite("right", right), Require.finite("up", up));
        return this;
    }

    /** Sets the pitch, now and for recentring, and returns this rig. It is negative when the camera looks down. */
    public ThirdPersonRig setPitch(Angle pitch) {
        gaze.setPitch(pitch);
        return this;
    }

    /** Sets how far down and up the camera can look, short of ±90°, and returns this rig: -80° and 60° at first. */
    public ThirdPersonRig setPitchLimits(Angle least, Angle most) {
        gaze.setPitchLimits(least, most);
        return this;
    }

    /** Sets how short and long a zoom can make the arm, and returns this rig. At first it is a factor of 4 each way. */
    public ThirdPersonRig setArmLimits(double least, double most) {
        Require.less("least arm", Require.positive("least arm", least), "most arm", Require.finite("most arm", most));
        shortest = least;
        longest = most;
        zoom(1);
        return this;
    }

    /**
     * Makes the camera drift round behind the player when it has not been turned for a while, and returns this rig.
     *
     * @param heading the way that the player faces, asked for in each frame; while it is zero the camera stays
     * @param delaySeconds how long after the last {@link #look} the drift starts; infinity turns it off
     */
    public ThirdPersonRig setRecentering(Supplier<Vec3> heading, double delaySeconds) {
        gaze.setRecentering(heading, delaySeconds);
        return this;
    }

    /** Sets what the camera keeps out of and never looks through, and returns this rig. */
    public ThirdPersonRig setObstacles(Obstacles obstacles) {
        avoidance.setObstacles(obstacles);
        return this;
    }

    /**
     * Sets the radius of the swept sphere, and returns this rig: 0.3 at first, and never less than the near plane's.
     */
    public ThirdPersonRig setRadius(double radius) {
        avoidance.setRadius(Require.positive("radius", radius));
        return this;
    }

    /**
     * Sets how the arm answers obstacles, in seconds, and returns this rig.
     *
     * @param inHalfLife in which it makes half of its way in: 0.07 at first
     * @param hold for which it stays in after the way is clear: 0.4 at first
     * @param outHalfLife in which it then makes half of its way out: 0.3 at first
     */
    public ThirdPersonRig setSpring(double inHalfLife, double hold, double outHalfLife) {
        Lag.checkSeconds("hold", hold);
        avoidance.setTiming(new Lag(inHalfLife), hold, new Lag(outHalfLife));
        return this;
    }

    /** Turns the view to the left and upwards at once, as a mouse does. The eye orbits the other way. */
    public void look(Angle yaw, Angle pitch) {
        gaze.look(yaw, pitch);
    }

    /** Shortens the arm by a factor, within its limits. */
    public void zoom(double factor) {
        lengthGoal = Math.max(shortest, Math.min(longest, lengthGoal / Require.positive("factor", factor)));
    }

    /**
     * Swings quickly round to look along a heading, unless the player turns it. With a teleport it is there at once.
     */
    public void recenter(Vec3 heading) {
        gaze.recenter(heading);
    }

    /** Returns the level unit direction in which the camera is turned: the way that "forward" should walk. */
    public Vec3 heading() {
        return gaze.heading();
    }

    /** Returns the share of the arm's length that is out, from 0 to 1. Near 0 a game would hide the player. */
    public double extension() {
        return avoidance.share();
    }

    @Override
    public void teleport() {
        gaze.settle();
        place = null;
    }

    @Override
    public Optional<Vec3> findTarget() {
        return Optional.of(target.get());
    }

    @Override
    public boolean isMoving() {
        return behind.length() + offset.distanceTo(offsetGoal()) > AT_REST * lengthGoal
                || gaze.isMoving()
                || avoidance.isMoving();
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        int steps = Steps.count(seconds, STEPS_PER_SECOND);
        Vec3 now = Require.finite("target", target.get());
        Sight sight = Sight.of(projection, viewport);
        boolean parallel = sight.lens().isParallel();
        double eyeRadius = parallel ? 0 : CLEARANCE * sight.nearReach();
        Vec3 before = place == null ? start(now, eyeRadius) : place;
        Vec2 anglesBefore = angles;
        gaze.update(seconds);
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            angles = anglesBefore.lerp(gaze.angles(), t);
            behind = lag.gap(behind, now.minus(before).times(1.0 / steps), seconds / steps);
            offset = offset.lerp(offsetGoal(), lag.closed(seconds / steps));
            if (parallel) {
                avoidance.reset(new Boom(now, Vec3.ZERO, gaze.up()), 0);
            } else {
                avoidance.step(boom(before.lerp(now, t)), eyeRadius, seconds / steps);
            }
        }
        place = now;
        return parallel ? parallelView(now, viewport) : view(now, viewport);
    }

    private Vec3 start(Vec3 now, double eyeRadius) {
        angles = gaze.angles();
        behind = Vec3.ZERO;
        offset = offsetGoal();
        avoidance.reset(boom(now), eyeRadius);
        return now;
    }

    private Vec3 offsetGoal() {
        return new Vec3(shoulderGoal.x(), shoulderGoal.y(), lengthGoal);
    }

    private Boom boom(Vec3 at) {
        return new Boom(at, gaze.orientationAt(angles).rotate(offset).minus(behind), gaze.up());
    }

    private View view(Vec3 at, Viewport viewport) {
        Vec2 bend = avoidance.bend();
        Quaternion turn = gaze.orientationAt(angles.plus(new Vec2(bend.x(), -bend.y())));
        Pose pose = Pose.of(at.plus(boom(at).swung(bend).times(avoidance.share())), turn);
        return View.of(Shot.camera(pose, offset.z() * avoidance.share()), projection, viewport);
    }

    /** The eye keeps its distance, since slanting projectors would slide the picture if it did not. */
    private View parallelView(Vec3 at, Viewport viewport) {
        PlanarProjection zoomed = ((PlanarProjection) projection).zoomed(firstLength / offset.z());
        Sight sight = Sight.of(zoomed, viewport);
        Vec3 inEye = sight.pointAt(sight.center(), firstLength).minus(new Vec3(offset.x(), offset.y(), 0));
        Quaternion turn = gaze.orientationAt(angles);
        Pose pose = Pose.of(at.minus(behind).minus(turn.rotate(inEye)), turn);
        return View.of(Shot.camera(pose, firstLength), zoomed, viewport);
    }
}
