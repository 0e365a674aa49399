package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds a target at a place in the picture of another rig, under any projection, by moving the eye or by turning it.
 * Within the dead zone about that place the target roams freely. Outside it the camera follows with a lag, and it never
 * lets the target leave the soft zone. Places and zones are shares of the viewport's width and height.
 *
 * <pre>{@code
 * Rig follow = Composer.moving(Rig.of(isometric), player::position).setDeadZone(0.2, 0.2).setLookAhead(0.4);
 * }</pre>
 */
public final class Composer implements Rig {
    private static final double STEPS_PER_SECOND = 120;
    /** Steadies the speed from which the look-ahead is taken. */
    private static final Lag GUESS = new Lag(0.25);
    /** A target that rushes at a moving eye comes no nearer than this share of its usual distance. */
    private static final double NEAREST = 0.25;

    private static final double AT_REST = 1e-6;

    private final Rig rig;
    private final Supplier<Vec3> target;
    private final boolean turns;
    private Vec2 place = new Vec2(0.5, 0.5);
    private Vec2 deadZone = Vec2.ZERO;
    private Vec2 softZone = new Vec2(0.8, 0.8);
    private Lag lag = new Lag(0.2);
    private double lookAhead;
    private @Nullable Vec3 up;

    /** The target in the last frame; there is none before the first, or after a teleport. */
    private @Nullable Vec3 last;
    /**
     * The point that is exactly at the place in the picture. The camera is built around it, and the target drags it.
     */
    private Vec3 focus = Vec3.ZERO;

    private Vec3 velocity = Vec3.ZERO;
    private Vec3 lastEye = Vec3.ZERO;
    private Quaternion orientation = Quaternion.IDENTITY;
    private double firstDistance = Double.NaN;
    private boolean moving;

    private Composer(Rig rig, Supplier<Vec3> target, boolean turns) {
        this.rig = rig;
        this.target = target;
        this.turns = turns;
    }

    /**
     * Returns the composer that moves the eye. The rig gives the direction of view and the projection. The target is
     * kept as far away as the pivot of that rig's camera is, or else as far as it was at first.
     */
    public static Composer moving(Rig rig, Supplier<Vec3> target) {
        return new Composer(rig, target, false);
    }

    /** Returns the composer that turns the eye, with a level horizon. The rig gives its place and the projection. */
    public static Composer turning(Rig rig, Supplier<Vec3> target) {
        return new Composer(rig, target, true);
    }

    /**
     * Sets the target's place, from 0, 0 at the top left to 1, 1, and returns this composer. At first it is central.
     */
    public Composer setPlace(double x, double y) {
        place = shares("place", x, y);
        return this;
    }

    /** Sets the size of the zone in which the target is not followed, and returns this composer. At first it is 0. */
    public Composer setDeadZone(double width, double height) {
        deadZone = shares("dead zone", width, height);
        return this;
    }

    /** Sets the size of the zone that the target cannot leave, and returns this composer. At first it is 0.8 by 0.8. */
    public Composer setSoftZone(double width, double height) {
        softZone = shares("soft zone", width, height);
        return this;
    }

    /** Sets the seconds in which half of the way back to the dead zone is made, and returns this: 0.2 at first. */
    public Composer setHalfLife(double seconds) {
        lag = new Lag(seconds);
        return this;
    }

    /** Composes for where the target will be in some seconds at its present speed, and returns this composer. */
    public Composer setLookAhead(double seconds) {
        Lag.checkSeconds("look-ahead", seconds);
        lookAhead = seconds;
        return this;
    }

    /** Sets the world's up for turning, and returns this composer. Otherwise it is Y or Z, as suits the first view. */
    public Composer setUp(Vec3 up) {
        this.up = Require.direction("up", up);
        return this;
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        int steps = Steps.count(seconds, STEPS_PER_SECOND);
        Vec3 now = Require.finite("target", target.get());
        View base = rig.advance(seconds, viewport);
        Sight sight = Sight.of(base);
        Vec3 before = last == null ? start(base, sight, now) : last;
        Pose pose = base.pose();
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            Vec3 eye = lastEye.lerp(base.pose().position(), t);
            Step next = new Step(base, sight, eye, Aim.ROLL_RATE * seconds / steps);
            pose = next.follow(before.lerp(now, t - 1.0 / steps), before.lerp(now, t), seconds / steps);
        }
        last = now;
        lastEye = base.pose().position();
        return base.withCamera(Shot.camera(pose, -pose.toEye(focus).z()));
    }

    @Override
    public boolean isMoving() {
        return moving || rig.isMoving();
    }

    @Override
    public Optional<Vec3> findTarget() {
        return Optional.of(target.get());
    }

    @Override
    public void teleport() {
        last = null;
        rig.teleport();
    }

    private Vec3 start(View base, Sight sight, Vec3 now) {
        focus = now;
        velocity = Vec3.ZERO;
        lastEye = base.pose().position();
        orientation = base.pose().orientation();
        if (Double.isNaN(firstDistance)) {
            firstDistance =
                    base.isParallel() ? base.distanceTo(now) : Math.max(lastEye.distanceTo(now), 2 * sight.nearReach());
        }
        Step first = new Step(base, sight, lastEye, Double.POSITIVE_INFINITY);
        orientation = first.around(focus).orientation();
        return now;
    }

    private static Vec2 shares(String name, double x, double y) {
        Require.that(x >= 0 && x <= 1, name + " across", x, "be from 0 to 1");
        Require.that(y >= 0 && y <= 1, name + " down", y, "be from 0 to 1");
        return new Vec2(x, y);
    }

    /** A part of a frame, so short that the target may be taken to cross no border of a zone in it. */
    private final class Step {
        private final Sight sight;
        private final Aim aim;
        private final Pose basePose;
        private final double distance;
        private final Vec2 pixel;

        Step(View base, Sight sight, Vec3 eye, double mostRoll) {
            this.sight = sight;
            basePose = base.pose();
            up = up == null ? Turns.likelyUp(orientation, orientation) : up;
            aim = new Aim(sight, Pose.of(eye, orientation), up, mostRoll);
            distance = base.camera()
                    .pivot()
                    .map(base::distanceTo)
                    .filter(ahead -> ahead > 0 || base.isParallel())
                    .orElse(firstDistance);
            pixel = sight.withinRim(pixelAt(place));
        }

        Pose follow(Vec3 before, Vec3 now, double seconds) {
            Pose pose = around(focus);
            Vec3 goalBefore = goal(pose, before.plus(velocity.times(lookAhead)));
            if (seconds > 0) {
                velocity = velocity.lerp(now.minus(before).times(1 / seconds), GUESS.closed(seconds));
            }
            Vec3 goal = goal(pose, now.plus(velocity.times(lookAhead)));
            focus = goal.minus(lag.gap(goalBefore.minus(focus), goal.minus(goalBefore), seconds));
            pose = withinSoftZone(around(focus), now);
            double unrest = goal.distanceTo(focus) + lookAhead * velocity.length();
            double size =
                    sight.pointAt(pixelAt(Vec2.ZERO), depthOf(pose, focus)).length();
            moving = unrest > AT_REST * size || (turns && aim.isRighting(pose, focus, pixel));
            orientation = pose.orientation();
            return pose;
        }

        /** Returns the eye that has a point at the place. */
        Pose around(Vec3 point) {
            return placing(point, pixel, distance);
        }

        /** Returns the focus with which a point would just be in the dead zone. */
        private Vec3 goal(Pose pose, Vec3 point) {
            return focusOf(placing(point, nearestIn(deadZone, pose, point), distance), point);
        }

        private Pose withinSoftZone(Pose pose, Vec3 point) {
            Vec2 allowed = nearestIn(softZone, pose, point);
            double present = depthOf(pose, point);
            double kept = turns || sight.lens().isParallel() ? present : Math.max(present, NEAREST * distance);
            if (kept == present && sight.pixelOf(pose.toEye(point)).equals(Optional.of(allowed))) {
                return pose;
            }
            Pose pushed = placing(point, allowed, kept);
            focus = focusOf(pushed, point);
            return pushed;
        }

        private double depthOf(Pose pose, Vec3 point) {
            return sight.lens().distanceTo(pose.toEye(point));
        }

        private Pose placing(Vec3 point, Vec2 at, double depth) {
            return turns
                    ? aim.at(point, at)
                    : basePose.withPosition(point.minus(basePose.directionToWorld(sight.pointAt(at, depth))));
        }

        private Vec3 focusOf(Pose pose, Vec3 point) {
            return pose.toWorld(
                    turns
                            ? sight.pointAtRange(pixel, point.distanceTo(pose.position()))
                            : sight.pointAt(pixel, distance));
        }

        /** A point with no image, behind the eye, is taken to lie far out on its own side. */
        private Vec2 nearestIn(Vec2 zone, Pose pose, Vec3 point) {
            Vec3 inEye = pose.toEye(point);
            Vec2 at = sight.pixelOf(inEye).orElseGet(() -> pixel.plus(new Vec2(inEye.x(), -inEye.y()).times(1e9)));
            Vec2 low = pixelAt(place.minus(zone.times(0.5)));
            Vec2 high = pixelAt(place.plus(zone.times(0.5)));
            return sight.withinRim(new Vec2(
                    Math.max(low.x(), Math.min(high.x(), at.x())), Math.max(low.y(), Math.min(high.y(), at.y()))));
        }

        /** Zones end at the picture's edges. */
        private Vec2 pixelAt(Vec2 shares) {
            Viewport viewport = sight.lens().viewport();
            return viewport.origin()
                    .plus(new Vec2(
                            viewport.width() * Math.max(0, Math.min(1, shares.x())),
                            viewport.height() * Math.max(0, Math.min(1, shares.y()))));
        }
    }
}
