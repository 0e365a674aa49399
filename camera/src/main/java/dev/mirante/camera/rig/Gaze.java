package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which way a third-person camera looks: as the mouse says, and when that rests, as the player faces. */
final class Gaze {
    private static final Lag ON_REQUEST = new Lag(0.1);
    private static final Lag UNASKED = new Lag(0.5);
    /** In radians a second. Unasked, even half a turn must be a drift, not a whip. */
    private static final double UNASKED_RATE = Math.toRadians(120);

    private static final double AT_REST = 1e-5;

    private final Vec3 up;
    /** The level orientation from which the yaw counts. */
    private final Quaternion start;
    /** The yaw and the pitch, in radians. */
    private Vec2 angles = new Vec2(0, Math.toRadians(-15));

    private double restingPitch = angles.y();
    private double leastPitch = Math.toRadians(-80);
    private double mostPitch = Math.toRadians(60);
    private @Nullable Vec3 requested;
    private @Nullable Supplier<Vec3> facing;
    private double delay;
    private double idle;

    Gaze(Vec3 heading, Vec3 up) {
        this.up = Require.direction("up", up);
        Vec3 level = Require.direction("heading", heading).cross(this.up).cross(this.up);
        if (level.length() < AT_REST) {
            throw new IllegalArgumentException("heading " + heading + " must not be along up " + up);
        }
        start = Pose.of(Vec3.ZERO, level, this.up).orientation();
    }

    Vec3 up() {
        return up;
    }

    Vec2 angles() {
        return angles;
    }

    Quaternion orientationAt(Vec2 yawAndPitch) {
        return Turns.level(start, up, yawAndPitch.x(), yawAndPitch.y());
    }

    Vec3 heading() {
        return orientationAt(new Vec2(angles.x(), 0)).rotate(Vec3.Z.negated());
    }

    void setPitch(Angle pitch) {
        restingPitch = pitch.inRadians();
        angles = new Vec2(angles.x(), limited(restingPitch));
    }

    void setPitchLimits(Angle least, Angle most) {
        Require.less("least pitch", least.inDegrees(), "most pitch", most.inDegrees());
        Require.that(least.inDegrees() > -90, "least pitch", least.inDegrees(), "be above -90 degrees");
        Require.that(most.inDegrees() < 90, "most pitch", most.inDegrees(), "be below 90 degrees");
        leastPitch = least.inRadians();
        mostPitch = most.inRadians();
        angles = new Vec2(angles.x(), limited(angles.y()));
    }

    void setRecentering(Supplier<Vec3> facing, double delay) {
        Require.that(delay >= 0, "delay", delay, "not be negative");
        this.facing = facing;
        this.delay = delay;
    }

    void look(Angle yaw, Angle pitch) {
        if (yaw.inRadians() != 0 || pitch.inRadians() != 0) {
            angles = new Vec2(angles.x() + yaw.inRadians(), limited(angles.y() + pitch.inRadians()));
            requested = null;
            idle = 0;
        }
    }

    void recenter(Vec3 heading) {
        requested = Require.direction("heading", heading);
    }

    /** Ends at once any turn that would come with time. */
    void settle() {
        angles = angles.plus(turnLeft());
        requested = null;
    }

    void update(double seconds) {
        idle += seconds;
        Vec2 left = turnLeft();
        if (requested == null) {
            double active = Math.max(0, Math.min(seconds, idle - delay));
            double steady =
                    Math.max(0, Math.min(active, left.length() / UNASKED_RATE - UNASKED.halfLife() / Math.log(2)));
            double remains = (left.length() - UNASKED_RATE * steady) * (1 - UNASKED.closed(active - steady));
            angles = angles.plus(remains < AT_REST ? left : left.times(1 - remains / left.length()));
        } else if (left.length() * (1 - ON_REQUEST.closed(seconds)) < AT_REST) {
            settle();
        } else {
            angles = angles.plus(left.times(ON_REQUEST.closed(seconds)));
        }
    }

    boolean isMoving() {
        return turnLeft().length() >= AT_REST;
    }

    private Vec2 turnLeft() {
        Vec3 wanted = requested;
        if (wanted == null && facing != null && Double.isFinite(delay)) {
            wanted = Require.finite("heading", facing.get());
        }
        return wanted == null || wanted.cross(up).length() == 0
                ? Vec2.ZERO
                : new Vec2(Turns.angleAbout(up, heading(), wanted), limited(restingPitch) - angles.y());
    }

    private double limited(double pitch) {
        return Math.max(leastPitch, Math.min(mostPitch, pitch));
    }
}
