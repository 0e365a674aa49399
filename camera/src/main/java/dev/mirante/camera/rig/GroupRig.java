package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a whole {@link Group} in the picture of another rig, under any projection, with its weighted centre in the
 * middle. It follows with a lag, but lets no member out of the picture unless a limit forces it to. While the group is
 * empty it shows the other rig's view.
 *
 * <pre>{@code
 * Rig both = GroupRig.byDistance(Rig.of(sideView), fighters).setDistanceLimits(6, 40);
 * }</pre>
 */
public final class GroupRig implements Rig {
    private static final double AT_REST = 1e-6;
    /** No lens is made wider or narrower than by this factor. */
    private static final double MOST_ZOOM = 1e4;

    private final Rig rig;
    private final Group group;
    private final boolean turns;
    private double margin = 0.1;
    private Lag lag = new Lag(0.2);
    private double leastDistance;
    private double mostDistance = Double.POSITIVE_INFINITY;
    private double leastZoom = 1 / MOST_ZOOM;
    private double mostZoom = MOST_ZOOM;
    private @Nullable Vec3 up;

    /** The group's centre in the last frame; there is none before the first, or after a teleport. */
    private @Nullable Vec3 center;

    private Vec3 behind = Vec3.ZERO;
    private Quaternion orientation = Quaternion.IDENTITY;
    /** The logarithm of how much is shown: of the distance, or of one over the zoom. */
    private double width;

    private double widthGoal;
    private boolean zoomed;
    private boolean moving;

    private GroupRig(Rig rig, Group group, boolean turns) {
        this.rig = rig;
        this.group = group;
        this.turns = turns;
    }

    /**
     * Returns the rig that moves the eye, nearer or farther as the group needs. The other rig gives the direction of
     * view and the projection. In a parallel view distance changes nothing, so that is zoomed instead.
     */
    public static GroupRig byDistance(Rig rig, Group group) {
        return new GroupRig(rig, group, false);
    }

    /** Returns the rig that turns the eye and zooms the lens. The other rig gives the eye's place and the lens. */
    public static GroupRig byLens(Rig rig, Group group) {
        return new GroupRig(rig, group, true);
    }

    /** Sets the share of the picture, below 0.5, that is left free on each side, and returns this: 0.1 at first. */
    public GroupRig setMargin(double margin) {
        this.margin = Require.that(margin >= 0 && margin < 0.5, "margin", margin, "be at least 0 and less than 0.5");
        return this;
    }

    /** Sets the seconds in which half of a lag is made up, and returns this rig. It is 0.2 at first. */
    public GroupRig setHalfLife(double seconds) {
        lag = new Lag(seconds);
        return this;
    }

    /** Sets how near to the group's centre and how far from it the eye may be moved, and returns this rig. */
    public GroupRig setDistanceLimits(double least, double most) {
        Require.less("least distance", Require.positive("least distance", least), "most distance", most);
        leastDistance = least;
        mostDistance = most;
        return this;
    }

    /** Sets the least and greatest magnification of the other rig's lens, and returns this rig. */
    public GroupRig setZoomLimits(double least, double most) {
        Require.less(
                "least zoom", Require.positive("least zoom", least), "most zoom", Require.finite("most zoom", most));
        leastZoom = least;
        mostZoom = most;
        return this;
    }

    /** Sets the world's up for turning, and returns this rig. Otherwise it is Y or Z, as suits the first view. */
    public GroupRig setUp(Vec3 up) {
        this.up = Require.direction("up", up);
        return this;
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        Lag.checkSeconds("seconds", seconds);
        View base = rig.advance(seconds, viewport);
        List<Ball> balls = group.balls();
        if (balls.isEmpty()) {
            center = null;
            moving = false;
            return base;
        }
        Vec3 now = Ball.centerOf(balls);
        boolean zooms = turns || base.isParallel();
        Vec3 before = zooms == zoomed ? center : null;
        zoomed = zooms;
        center = now;
        behind = before == null ? Vec3.ZERO : lag.gap(behind, now.minus(before), seconds);
        orientation = before == null ? base.pose().orientation() : orientation;
        Vec3 focus = now.minus(behind);
        DoubleFunction<View> viewAt = views(base, focus, before == null ? Double.POSITIVE_INFINITY : seconds);

        double least = Math.log(
                zooms ? 1 / mostZoom : Math.max(leastDistance, Sight.of(base).nearReach()));
        double most = Math.max(least, Math.log(zooms ? 1 / leastZoom : Math.min(mostDistance, Float.MAX_VALUE)));
        double goal = Fit.least(balls, viewAt, 1 - 2 * margin, least, most);
        width = before == null ? goal : goal - lag.gap(widthGoal - width, goal - widthGoal, seconds);
        widthGoal = goal;
        width = Math.max(least, Math.min(most, width));
        width = width < goal ? Fit.least(balls, viewAt, 1, width, goal) : width;

        View view = viewAt.apply(width);
        moving = Math.abs(goal - width) > AT_REST
                || behind.length() > AT_REST * view.pose().position().distanceTo(focus)
                || (turns && before != null && view.pose().up().distanceTo(orientation.rotate(Vec3.Y)) > AT_REST);
        orientation = view.pose().orientation();
        return view;
    }

    /** Returns the views that have the focus in the middle, by the logarithm of how much they show. */
    private DoubleFunction<View> views(View base, Vec3 focus, double seconds) {
        Vec3 upward = up == null ? Turns.likelyUp(orientation, orientation) : up;
        up = upward;
        Pose pose = base.pose();
        return shown -> {
            Projection lens = zoomed ? Zoom.of(base.projection(), Math.exp(-shown)) : base.projection();
            Sight sight = Sight.of(lens, base.viewport());
            Pose placed;
            if (turns) {
                placed = new Aim(sight, Pose.of(pose.position(), orientation), upward, Aim.ROLL_RATE * seconds)
                        .at(focus, sight.center());
            } else {
                double distance = zoomed ? parallelDistance(base) : Math.exp(shown);
                placed = pose.withPosition(focus.minus(pose.directionToWorld(sight.pointAt(sight.center(), distance))));
            }
            return View.of(Shot.camera(placed, -placed.toEye(focus).z()), lens, base.viewport());
        };
    }

    /** Half way from near to far, where a group of any depth has most room. */
    private static double parallelDistance(View base) {
        return base.distanceTo(base.unproject(base.viewport().center(), 0.5));
    }

    @Override
    public boolean isMoving() {
        return moving || rig.isMoving();
    }

    /** Returns the group's weighted centre, unless it is empty. */
    @Override
    public Optional<Vec3> findTarget() {
        return group.findCenter();
    }

    @Override
    public void teleport() {
        center = null;
        rig.teleport();
    }
}
