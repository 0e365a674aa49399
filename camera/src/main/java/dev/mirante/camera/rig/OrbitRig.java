package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * Turns, pans and zooms any view about a target, as a model viewer does. Input sets a goal, and {@link #update} moves
 * towards it. Near and far stay as they are: {@code Framing.fitDepth} keeps them around a scene.
 *
 * <pre>{@code
 * OrbitRig rig = new OrbitRig(view, target, Vec3.Y).setHalfLife(0.04);
 * rig.drag(pointerMotion);
 * rig.zoom(Math.pow(1.2, wheelNotches), pointer);
 * rig.update(seconds);
 * draw(rig.view());
 * }</pre>
 */
public final class OrbitRig implements Rig {
    /** How the view turns. */
    public enum Mode {
        /** About the world's up, with a level horizon, stopping at the poles. */
        TURNTABLE,
        /** About the eye's own axes, across the poles. */
        FREE
    }

    /** The rig stops when it is this near its goal, in radians or as a share of the picture: well under a pixel. */
    private static final double AT_REST = 1e-5;

    /** What panning and zooming change. A zoom is linear in both, so its fixed point stays fixed all the way. */
    private record Stance(Vec3 target, double scale) {}

    private final Vec3 up;
    /** In eye space: where the projectors meet, or the origin if they do not; and the target from there, at scale 1. */
    private final Vec3 center;

    private final Vec3 arm;
    private View start;
    private Mode mode = Mode.TURNTABLE;
    private Lag lag = Lag.NONE;
    private double leastScale = 1e-6;
    private double mostScale = 1e6;
    private Quaternion orientation;
    /** The pitch and yaw still to be made, in radians. */
    private Vec2 turnLeft = Vec2.ZERO;

    private Stance now;
    private Stance goal;

    /** Creates a turntable with no lag that starts at a view. The target need not be in the middle of the picture. */
    public OrbitRig(View start, Vec3 target, Vec3 up) {
        this.start = start;
        this.up = Require.direction("up", up);
        center = Shot.centerOf(start);
        arm = start.pose().toEye(Require.finite("target", target)).minus(center);
        if (arm.length() == 0 && !start.isParallel()) {
            throw new IllegalArgumentException("target " + target + " must not be at the eye");
        }
        orientation = start.pose().orientation();
        now = new Stance(target, 1);
        goal = now;
    }

    /** Sets how the view turns, and returns this rig. */
    public OrbitRig setMode(Mode mode) {
        this.mode = mode;
        return this;
    }

    /** Sets the seconds in which half of the way to the goal is gone, and returns this rig. */
    public OrbitRig setHalfLife(double seconds) {
        lag = new Lag(seconds);
        return this;
    }

    /** Sets the least and greatest magnification of the first view, and returns this rig. By default 1e-6 and 1e6. */
    public OrbitRig setZoomLimits(double least, double most) {
        Require.less(
                "least zoom", Require.positive("least zoom", least), "most zoom", Require.finite("most zoom", most));
        leastScale = 1 / most;
        mostScale = 1 / least;
        return this;
    }

    /** Sets the viewport, as when the window is resized, and returns this rig. */
    public OrbitRig setViewport(Viewport viewport) {
        if (!viewport.equals(start.viewport())) {
            start = start.withViewport(viewport);
        }
        return this;
    }

    /** Moves the eye to its right and upwards around the target. */
    public void turn(Angle azimuth, Angle elevation) {
        double pitch = turnLeft.x() - elevation.inRadians();
        turnLeft = new Vec2(
                mode == Mode.FREE ? pitch : Turns.pitchWithinPoles(orientation, up, pitch),
                turnLeft.y() + azimuth.inRadians());
    }

    /** Turns the scene with a pointer that moved by some pixels: half a turn for the height of the viewport. */
    public void drag(Vec2 pixels) {
        Angle perPixel = Angle.degrees(180.0 / start.viewport().height());
        turn(perPixel.times(-pixels.x()), perPixel.times(pixels.y()));
    }

    /** Slides the view, so that what is at the target's distance follows a pointer that moved by some pixels. */
    public void pan(Vec2 pixels) {
        View view = viewAt(turned(turnLeft), goal);
        Vec2 middle = view.viewport().center();
        Vec3 from = atTargetDistance(view, middle);
        // One pixel at a time, since a curved lens may have no ray as far out as the pointer went.
        Vec3 right = atTargetDistance(view, middle.plus(new Vec2(1, 0))).minus(from);
        Vec3 down = atTargetDistance(view, middle.plus(new Vec2(0, 1))).minus(from);
        goal = new Stance(goal.target().minus(right.times(pixels.x())).minus(down.times(pixels.y())), goal.scale());
    }

    /**
     * Magnifies the view by a factor, keeping what is under a window position there. A parallel view narrows; in any
     * other the eye moves along the ray through that position, and never reaches the target.
     */
    public void zoom(double factor, Vec2 position) {
        double scale = Math.max(leastScale, Math.min(mostScale, goal.scale() / Require.positive("factor", factor)));
        View view = viewAt(turned(turnLeft), goal);
        Vec3 from = view.isParallel() ? atTargetDistance(view, view.viewport().center()) : goal.target();
        Vec3 towards = atTargetDistance(view, position).minus(from);
        goal = new Stance(goal.target().plus(towards.times(1 - scale / goal.scale())), scale);
    }

    /** Slides the view until a point is the target. */
    public void focusOn(Vec3 point) {
        goal = new Stance(Require.finite("point", point), goal.scale());
    }

    /** Moves towards the goal for some seconds. */
    public void update(double seconds) {
        Lag.checkSeconds("seconds", seconds);
        double share = lag.closed(seconds);
        if (remaining() * (1 - share) < AT_REST) {
            teleport();
        } else {
            orientation = turned(turnLeft.times(share));
            turnLeft = turnLeft.times(1 - share);
            now = new Stance(
                    now.target().lerp(goal.target(), share), now.scale() + share * (goal.scale() - now.scale()));
        }
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        setViewport(viewport).update(seconds);
        return view();
    }

    @Override
    public Optional<Vec3> findTarget() {
        return Optional.of(target());
    }

    /** Goes to the goal at once. */
    @Override
    public void teleport() {
        orientation = turned(turnLeft);
        turnLeft = Vec2.ZERO;
        now = goal;
    }

    /** Returns whether the goal has yet to be reached. */
    @Override
    public boolean isMoving() {
        return turnLeft.length() > 0 || !now.equals(goal);
    }

    /** Returns the point that the view turns about. */
    public Vec3 target() {
        return now.target();
    }

    /** Returns the present view. */
    public View view() {
        return viewAt(orientation, now);
    }

    private double remaining() {
        double size = start.isParallel() ? 1 / Math.abs(start.clipFromEye().get(1, 1)) : arm.length();
        // Far from the origin, the last digits of a position cannot be approached.
        double slide = now.target().distanceTo(goal.target())
                - 64 * Math.ulp(goal.target().length());
        return turnLeft.length()
                + Math.max(0, slide) / (size * goal.scale())
                + Math.abs(now.scale() / goal.scale() - 1);
    }

    private Quaternion turned(Vec2 by) {
        return mode == Mode.FREE
                ? Turns.free(orientation, new Vec3(by.x(), by.y(), 0))
                : Turns.level(orientation, up, by.y(), by.x());
    }

    private View viewAt(Quaternion turn, Stance stance) {
        Vec3 targetInEye = center.plus(start.isParallel() ? arm : arm.times(stance.scale()));
        Pose pose = Pose.of(stance.target().minus(turn.rotate(targetInEye)), turn);
        View view = start.withCamera(Shot.camera(pose, -targetInEye.z()));
        return start.isParallel() && stance.scale() != 1 && start.projection() instanceof PlanarProjection planar
                ? view.withProjection(planar.zoomed(1 / stance.scale()))
                : view;
    }

    /** Returns the point under a window position that is as far away as the goal's target, or else that target. */
    private Vec3 atTargetDistance(View view, Vec2 position) {
        Optional<Vec3> point = view.findRayThrough(position).map(ray -> {
            Pose pose = view.pose();
            return view.isPlanar()
                    ? ray.at(goal.target().minus(ray.origin()).dot(pose.back())
                            / ray.direction().dot(pose.back()))
                    : pose.position().plus(ray.direction().times(goal.target().distanceTo(pose.position())));
        });
        return point.orElse(goal.target());
    }
}
