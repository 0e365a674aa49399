package dev.mirante.camera.rig;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Follow;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A third-person camera that trails a player, on a spring arm: it is pulled in at once by whatever comes between them,
 * and eases out again. {@link ThirdPersonRig} is the one that a player can turn, and that eases in too.
 *
 * <pre>{@code
 * FollowRig rig = new FollowRig(Follow.behind(head, heading)).setObstacles(walls, lens, viewport);
 * rig.update(head, heading, seconds);
 * draw(View.of(rig.camera(), lens, viewport));
 * }</pre>
 */
public final class FollowRig implements Rig {
    private static final double AT_REST = 1e-5;

    private Follow player;
    /** Where the player will be after the next {@link #advance}. */
    private Follow next;

    private Projection projection = Sight.USUAL_LENS;
    private Lag lag = new Lag(0.1);
    private Lag spring = new Lag(0.2);
    private @Nullable SpringArm arm;
    /** How far the camera is behind the player's position, and behind the player's turning, in radians. */
    private Vec3 behind = Vec3.ZERO;

    private double turnBehind;
    private double extension = 1;
    private double freeExtension = 1;

    /** Creates the rig at rest. The camera's distances and up stay; its player moves with each update. */
    public FollowRig(Follow start) {
        player = start;
        next = start;
    }

    /** Sets the seconds in which half of the way to the player is made up, and returns this rig. It is 0.1 at first. */
    public FollowRig setHalfLife(double seconds) {
        lag = new Lag(seconds);
        return this;
    }

    /** Sets the seconds in which the arm makes half of its way out again, and returns this rig. It is 0.2 at first. */
    public FollowRig setSpringHalfLife(double seconds) {
        spring = new Lag(seconds);
        return this;
    }

    /**
     * Keeps the eye and a projection's near plane out of obstacles, and returns this rig. The arm starts at the
     * player's position, which must itself be as far from them as the near plane's corners are from the eye: give the
     * head's. The projection becomes that of {@link #advance}.
     */
    public FollowRig setObstacles(Obstacles obstacles, Projection projection, Viewport viewport) {
        arm = new SpringArm(obstacles, View.of(Pose.IDENTITY, projection, viewport));
        this.projection = projection;
        return this;
    }

    /** Sets the projection of {@link #advance}, and returns this rig. At first it is 60° high, from 0.1 to 1000. */
    public FollowRig setProjection(Projection projection) {
        this.projection = projection;
        return this;
    }

    /** Says where the player has got to, for the next {@link #advance} or {@link #teleport}. */
    public void follow(Vec3 position, Vec3 forward) {
        next = player.withPlayer(position, forward);
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        if (arm != null) {
            arm = arm.withLens(View.of(Pose.IDENTITY, projection, viewport));
        }
        update(next.position(), next.forward(), seconds);
        return View.of(camera(), projection, viewport);
    }

    @Override
    public Optional<Vec3> findTarget() {
        return Optional.of(player.position());
    }

    /** Goes at once to its place behind the player that it was last told to {@link #follow}. */
    @Override
    public void teleport() {
        player = next;
        behind = Vec3.ZERO;
        turnBehind = 0;
        freeExtension = arm == null ? 1 : arm.reach(player.position(), player.pose(), 1);
        extension = freeExtension;
    }

    /** Follows a player who has moved and turned steadily for some seconds. */
    public void update(Vec3 position, Vec3 forward, double seconds) {
        Lag.checkSeconds("seconds", seconds);
        Follow moved = player.withPlayer(position, forward);
        behind = lag.gap(behind, position.minus(player.position()), seconds);
        turnBehind =
                lag.gap(turnBehind, Turns.angleAbout(player.up().normalized(), player.forward(), forward), seconds);
        player = moved;
        next = moved;
        if (arm != null) {
            Pose wanted = trailing().pose();
            freeExtension = arm.reach(position, wanted, 1);
            double eased = extension + spring.closed(seconds) * (freeExtension - extension);
            extension = eased >= freeExtension - AT_REST ? freeExtension : arm.reach(position, wanted, eased);
        }
    }

    /** Returns whether the camera has yet to catch up with the player. */
    @Override
    public boolean isMoving() {
        double length = player.eye().distanceTo(player.target());
        return behind.length() / length + Math.abs(turnBehind) > AT_REST || extension != freeExtension;
    }

    /** Returns the share of the arm's length that is out, from 0 to 1. Near 0 a game would hide the player. */
    public double extension() {
        return extension;
    }

    /** Returns the present camera. */
    public Camera camera() {
        Follow trailing = trailing();
        Pose pose = trailing.pose().withPosition(player.position().lerp(trailing.eye(), extension));
        return extension == 1
                ? trailing
                : Shot.camera(pose, -pose.toEye(trailing.target()).z());
    }

    private Follow trailing() {
        Quaternion back = Quaternion.about(player.up(), Angle.radians(-turnBehind));
        return player.withPlayer(player.position().minus(behind), back.rotate(player.forward()));
    }
}
