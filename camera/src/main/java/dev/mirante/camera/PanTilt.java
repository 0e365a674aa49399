package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.internal.Require;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The camera of robot vision: a sensor and a lens on a gimbal, in a world with Z up. With θ the pan and α the tilt, the
 * gimbal's axes are
 *
 * <pre>
 * x = ( cos θ,        sin θ,       0    )
 * y = (-sin θ cos α,  cos θ cos α, sin α)
 * z = ( sin θ sin α, -cos θ sin α, cos α)    the optical axis, towards the scene
 * </pre>
 *
 * The picture is upright: the eye is the lens, and its axes are (-x, y, -z).
 */
public final class PanTilt implements Camera {
    private final Vec3 position;
    private final Angle pan;
    private final Angle tilt;
    private final Vec3 offset;
    private final double focal;
    private final Vec2 sensor;
    private final double near;
    private final double far;

    private PanTilt(
            Vec3 position, Angle pan, Angle tilt, Vec3 offset, double focal, Vec2 sensor, double near, double far) {
        Require.finite("position", position);
        Require.finite("offset", offset);
        Require.positive("focal", focal);
        Require.positive("sensor width", sensor.x());
        Require.positive("sensor height", sensor.y());
        Require.depthFromEye(near, far);
        this.position = position;
        this.pan = pan;
        this.tilt = tilt;
        this.offset = offset;
        this.focal = focal;
        this.sensor = sensor;
        this.near = near;
        this.far = far;
    }

    /** Returns a level camera with no offset, and a 35 mm lens on a 36 × 24 mm sensor, that sees from 0.1 m on. */
    public static PanTilt at(Vec3 position) {
        Vec2 fullFrame = new Vec2(0.036, 0.024);
        return new PanTilt(
                position, Angle.ZERO, Angle.degrees(90), Vec3.ZERO, 0.035, fullFrame, 0.1, Double.POSITIVE_INFINITY);
    }

    /** Returns where the gimbal is. */
    public Vec3 position() {
        return position;
    }

    /** Returns the angle from the world's X to the gimbal's x. */
    public Angle pan() {
        return pan;
    }

    /** Returns the angle from the world's Z to the optical axis: 90° is level, and 180° looks down. */
    public Angle tilt() {
        return tilt;
    }

    /** Returns the sensor's centre, from the gimbal and in its axes. */
    public Vec3 offset() {
        return offset;
    }

    /** Returns how far the lens is from the sensor, along z. */
    public double focal() {
        return focal;
    }

    /** Returns the sensor's width and height, in the unit of focal. */
    public Vec2 sensor() {
        return sensor;
    }

    /** Returns the distance of the near plane from the lens. */
    public double near() {
        return near;
    }

    /** Returns the distance of the far plane from the lens, which may be infinite. */
    public double far() {
        return far;
    }

    /** Returns this camera with its gimbal elsewhere. */
    public PanTilt withPosition(Vec3 newPosition) {
        return new PanTilt(newPosition, pan, tilt, offset, focal, sensor, near, far);
    }

    /** Returns this camera with its joints at other angles. */
    public PanTilt withAngles(Angle newPan, Angle newTilt) {
        return new PanTilt(position, newPan, newTilt, offset, focal, sensor, near, far);
    }

    /** Returns this camera with its sensor mounted elsewhere on the gimbal. */
    public PanTilt withOffset(Vec3 newOffset) {
        return new PanTilt(position, pan, tilt, newOffset, focal, sensor, near, far);
    }

    /** Returns this camera with another focal length and sensor. */
    public PanTilt withLens(double newFocal, Vec2 newSensor) {
        return new PanTilt(position, pan, tilt, offset, newFocal, newSensor, near, far);
    }

    /** Returns this camera with other near and far planes. */
    public PanTilt withDepthRange(double newNear, double newFar) {
        return new PanTilt(position, pan, tilt, offset, focal, sensor, newNear, newFar);
    }

    /**
     * Returns this camera panned and tilted so that a point is in the centre of the picture, offset included. Of the
     * two solutions it takes the one that does not lean over backwards. For a point on the pan axis the pan is kept.
     *
     * @throws IllegalArgumentException if the point is so near the gimbal or its pan axis that no angles centre it
     */
    public PanTilt aimedAt(Vec3 point) {
        // The point must be position + offset.x · x + offset.y · y + range · z. Only the pan moves x, so solve it
        // first.
        Vec3 toPoint = Require.finite("point", point).minus(position);
        double radius = Math.hypot(toPoint.x(), toPoint.y());
        double ahead = otherLeg(radius, offset.x());
        double range = otherLeg(Math.hypot(ahead, toPoint.z()), offset.y());
        if (!(range > offset.z() + focal)) {
            throw new IllegalArgumentException("no pan and tilt centre the point " + point + ": it is too near the axes"
                    + " of the gimbal at " + position + " for the offset " + offset);
        }
        Angle newPan = radius == 0 ? pan : Angle.atan2(toPoint.y(), toPoint.x()).plus(Angle.atan2(ahead, offset.x()));
        Angle newTilt = Angle.atan2(ahead, toPoint.z()).plus(Angle.atan2(offset.y(), range));
        return withAngles(newPan.wrapped(), newTilt);
    }

    @Override
    public Pose pose() {
        Vec3 x = new Vec3(pan.cos(), pan.sin(), 0);
        Vec3 y = new Vec3(-pan.sin() * tilt.cos(), pan.cos() * tilt.cos(), tilt.sin());
        Vec3 z = x.cross(y);
        Vec3 lens = x.times(offset.x()).plus(y.times(offset.y())).plus(z.times(offset.z() + focal));
        return new Pose(position.plus(lens), x.negated(), y, z.negated());
    }

    @Override
    public Optional<Projection> projection() {
        return Optional.of(Frustum.through(ViewWindow.ofSize(sensor.x(), sensor.y()), focal, near, far));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PanTilt camera && parts().equals(camera.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "PanTilt" + parts();
    }

    private List<Object> parts() {
        return List.of(position, pan, tilt, offset, focal, sensor, near, far);
    }

    /** Returns the other leg of a right triangle, or NaN if there is no such triangle. */
    private static double otherLeg(double hypotenuse, double leg) {
        return Math.sqrt((hypotenuse - leg) * (hypotenuse + leg));
    }
}
