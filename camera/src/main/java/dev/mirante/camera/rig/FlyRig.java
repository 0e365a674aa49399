package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import org.jspecify.annotations.Nullable;

/** An eye that flies the way it looks: freely as a spacecraft does, or with a level horizon as a drone does. */
public final class FlyRig implements Rig {
    private final @Nullable Vec3 up;
    private final Drive drive;
    private Projection projection = Sight.USUAL_LENS;
    private Steering held = Steering.NONE;
    private Vec3 position;
    private Quaternion orientation;

    private FlyRig(Pose start, double speed, @Nullable Vec3 up) {
        this.up = up;
        this.drive = new Drive(speed);
        this.position = start.position();
        this.orientation = start.orientation();
    }

    /** Returns a rig that turns about its own axes, and so can loop and roll. Its speed is in units per second. */
    public static FlyRig free(Pose start, double speed) {
        return new FlyRig(start, speed, null);
    }

    /** Returns a rig that yaws about the world's up, stops at the poles, and does not roll. */
    public static FlyRig level(Pose start, double speed, Vec3 up) {
        return new FlyRig(start, speed, Require.direction("up", up));
    }

    /** Sets the full speed in units per second, and returns this rig. */
    public FlyRig setSpeed(double speed) {
        drive.setSpeed(speed);
        return this;
    }

    /** Sets the seconds in which half of a change of velocity is made, and returns this rig. It is 0 at first. */
    public FlyRig setHalfLife(double seconds) {
        drive.setHalfLife(seconds);
        return this;
    }

    /** Puts the eye elsewhere, as after a collision, and returns this rig. */
    public FlyRig setPosition(Vec3 position) {
        this.position = Require.finite("position", position);
        return this;
    }

    /** Turns to the left and upwards at once, as a mouse does. */
    public void look(Angle yaw, Angle pitch) {
        orientation = turned(new Vec3(pitch.inRadians(), yaw.inRadians(), 0));
    }

    /** Moves and turns for some seconds. */
    public void update(Steering steering, double seconds) {
        Vec3 rates = steering.turn();
        position = position.plus(drive.travel(steering.move(), time -> turned(rates.times(time)), seconds));
        orientation = turned(rates.times(seconds));
    }

    /** Sets the projection of {@link #advance}, and returns this rig. At first it is 60° high, from 0.1 to 1000. */
    public FlyRig setProjection(Projection projection) {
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

    /** Returns whether the eye has any speed left, or is being steered. */
    @Override
    public boolean isMoving() {
        return drive.isMoving() || held.move().length() + held.turn().length() > 0;
    }

    /** Returns the present camera. */
    public Pose camera() {
        return Pose.of(position, orientation);
    }

    private Quaternion turned(Vec3 radians) {
        return up == null
                ? Turns.free(orientation, radians)
                : Turns.level(orientation, up, radians.y(), Turns.pitchWithinPoles(orientation, up, radians.x()));
    }
}
