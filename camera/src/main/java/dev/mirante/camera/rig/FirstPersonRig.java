package dev.mirante.camera.rig;

import dev.mirante.camera.Fps;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;

/**
 * A player who walks on the level, wherever the eye looks, and who can look from straight down to straight up. Floors
 * and walls are the host's concern: after an update it may correct the {@link #setPosition position}.
 */
public final class FirstPersonRig implements Rig {
    private final Drive drive;
    private Projection projection = Sight.USUAL_LENS;
    private Steering held = Steering.NONE;
    private Fps camera;

    /** Creates the rig, with a speed in units per second. */
    public FirstPersonRig(Fps start, double speed) {
        camera = start;
        drive = new Drive(speed);
    }

    /** Returns a rig whose eye, at no height above its position, is at a pose's and looks the same way. */
    public static FirstPersonRig at(Pose pose, double speed, Vec3 up) {
        Fps unturned = Fps.at(pose.position(), 0).withUp(up);
        Vec3 forward = unturned.pose().directionToEye(pose.forward());
        double level = Math.hypot(forward.x(), forward.z());
        Vec3 right = unturned.pose().directionToEye(pose.right());
        Angle yaw = level > 1e-6 ? Angle.atan2(-forward.x(), -forward.z()) : Angle.atan2(-right.z(), right.x());
        return new FirstPersonRig(unturned.withYaw(yaw).withPitch(Angle.atan2(forward.y(), level)), speed);
    }

    /** Sets the full speed in units per second, and returns this rig. */
    public FirstPersonRig setSpeed(double speed) {
        drive.setSpeed(speed);
        return this;
    }

    /** Sets the seconds in which half of a change of velocity is made, and returns this rig. It is 0 at first. */
    public FirstPersonRig setHalfLife(double seconds) {
        drive.setHalfLife(seconds);
        return this;
    }

    /** Sets where the player stands, and returns this rig. */
    public FirstPersonRig setPosition(Vec3 position) {
        camera = camera.withPosition(Require.finite("position", position));
        return this;
    }

    /** Turns to the left and upwards at once, as a mouse does. */
    public void look(Angle yaw, Angle pitch) {
        double degrees = Math.max(-90, Math.min(90, camera.pitch().plus(pitch).inDegrees()));
        camera = camera.withYaw(camera.yaw().plus(yaw).wrapped()).withPitch(Angle.degrees(degrees));
    }

    /** Moves and turns for some seconds. A move upwards goes along the world's up. */
    public void update(Steering steering, double seconds) {
        Vec3 rates = steering.turn();
        Quaternion heading = level().orientation();
        Vec3 way = drive.travel(steering.move(), time -> Turns.free(heading, Vec3.Y.times(rates.y() * time)), seconds);
        camera = camera.withPosition(camera.position().plus(way));
        look(Angle.radians(rates.y() * seconds), Angle.radians(rates.x() * seconds));
    }

    /** Sets the projection of {@link #advance}, and returns this rig. At first it is 60° high, from 0.1 to 1000. */
    public FirstPersonRig setProjection(Projection projection) {
        this.projection = projection;
        return this;
    }

    /** Holds keys or sticks for each {@link #advance}, until told otherwise. */
    public void steer(Steering steering) {
        held = steering;
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        update(held, seconds);
        return View.of(camera(), projection, viewport);
    }

    /** Returns whether the player has any speed left, or is being steered. */
    @Override
    public boolean isMoving() {
        return drive.isMoving() || held.move().length() + held.turn().length() > 0;
    }

    /** Returns the level unit direction in which the player faces. */
    public Vec3 heading() {
        return level().forward();
    }

    /** Returns the present camera. */
    public Fps camera() {
        return camera;
    }

    private Pose level() {
        return camera.withPitch(Angle.ZERO).pose();
    }
}
