package dev.mirante.camera.rig;

import dev.mirante.camera.PanTilt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The motors of a {@link PanTilt} camera. Each joint turns at its own rate, 90° a second at first, and stops at its
 * limits. At first the pan is endless, and the tilt runs from 0° (straight up) to 180° (straight down).
 */
public final class PanTiltRig implements Rig {
    private final PanTilt start;
    private final Joint pan;
    private final Joint tilt;
    private Quaternion mount = Quaternion.IDENTITY;
    private Optional<Vec3> target = Optional.empty();

    /** Creates the rig at rest. */
    public PanTiltRig(PanTilt start) {
        this.start = start;
        pan = new Joint(start.pan());
        tilt = new Joint(start.tilt());
        tilt.setLimits(Angle.ZERO, Angle.degrees(180));
    }

    /** Mounts the gimbal with its pan axis along another up than Z, by the shortest rotation, and returns this rig. */
    public PanTiltRig setUp(Vec3 up) {
        mount = Quaternion.between(Vec3.Z, Require.direction("up", up));
        return this;
    }

    /** Sets how far the camera can pan, puts it within that, and returns this rig. */
    public PanTiltRig setPanLimits(Angle least, Angle most) {
        pan.setLimits(least, most);
        return this;
    }

    /** Sets how far the camera can tilt, puts it within that, and returns this rig. */
    public PanTiltRig setTiltLimits(Angle least, Angle most) {
        tilt.setLimits(least, most);
        return this;
    }

    /** Sets how far each joint turns in a second, and returns this rig. */
    public PanTiltRig setRates(Angle panRate, Angle tiltRate) {
        pan.setRate(panRate);
        tilt.setRate(tiltRate);
        return this;
    }

    /** Heads for two angles, by the shortest way that the limits allow, or as near to them as it can come. */
    public void moveTo(Angle panGoal, Angle tiltGoal) {
        pan.moveTo(panGoal);
        tilt.moveTo(tiltGoal);
        target = Optional.empty();
    }

    /**
     * Heads for the angles that put a point of the world in the centre of the picture.
     *
     * @throws IllegalArgumentException if there are none: see {@link PanTilt#aimedAt}
     */
    public void aimAt(Vec3 point) {
        PanTilt aimed = joints().aimedAt(aboutGimbal(mount.inverse(), point));
        moveTo(aimed.pan(), aimed.tilt());
        target = Optional.of(point);
    }

    /** Runs the motors at shares of their rates, from -1 to 1, as a joystick does, until told otherwise. */
    public void drive(double panShare, double tiltShare) {
        pan.drive(panShare);
        tilt.drive(tiltShare);
        target = Optional.empty();
    }

    /** Turns the joints for some seconds. */
    public void update(double seconds) {
        Lag.checkSeconds("seconds", seconds);
        pan.update(seconds);
        tilt.update(seconds);
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        update(seconds);
        return view(viewport);
    }

    /** Returns the point that the camera was told to {@link #aimAt}, unless it has been sent elsewhere since. */
    @Override
    public Optional<Vec3> findTarget() {
        return target;
    }

    /** Turns to the point that the camera was told to {@link #aimAt}, at once. */
    @Override
    public void teleport() {
        if (target.isPresent()) {
            update(Double.MAX_VALUE);
        }
    }

    /** Returns whether a joint is still turning. */
    @Override
    public boolean isMoving() {
        return pan.isMoving() || tilt.isMoving();
    }

    /** Returns the camera with its present angles, as it would be with Z up. */
    public PanTilt joints() {
        return start.withAngles(pan.angle(), tilt.angle());
    }

    /** Returns the present view, through the camera's own lens. */
    public View view(Viewport viewport) {
        View upright = View.of(joints(), viewport);
        Pose pose = upright.pose();
        return upright.withCamera(Pose.of(aboutGimbal(mount, pose.position()), mount.times(pose.orientation())));
    }

    private Vec3 aboutGimbal(Quaternion rotation, Vec3 point) {
        return start.position().plus(rotation.rotate(point.minus(start.position())));
    }
}
