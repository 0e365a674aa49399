package dev.mirante.camera.rig;

import dev.mirante.math.Angle;
import dev.mirante.projection.internal.Require;

/** One motor of a gimbal. It turns at a steady rate towards a goal, within limits. Angles are in degrees. */
final class Joint {
    private double angle;
    private double goal;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private double rate = 90;
    private double throttle = 1;

    Joint(Angle start) {
        angle = start.inDegrees();
        goal = angle;
    }

    void setLimits(Angle low, Angle high) {
        Require.less("the lower limit", low.inDegrees(), "the upper limit", high.inDegrees());
        least = low.inDegrees();
        most = high.inDegrees();
        angle = limited(angle);
        goal = limited(goal);
    }

    void setRate(Angle perSecond) {
        rate = Require.positive("rate", perSecond.inDegrees());
    }

    /** Heads for a direction by the shortest way that the limits allow, or for the limit that is nearer to it. */
    void moveTo(Angle direction) {
        double nearest = angle + Math.IEEEremainder(direction.inDegrees() - angle, 360);
        double other = nearest + (nearest > angle ? -360 : 360);
        boolean otherIsNearer = Math.abs(limited(other) - other) < Math.abs(limited(nearest) - nearest);
        goal = limited(otherIsNearer ? other : nearest);
        throttle = 1;
    }

    void drive(double share) {
        throttle = Math.abs(Require.that(Math.abs(share) <= 1, "a joint's drive", share, "be from -1 to 1"));
        goal = share == 0 ? angle : limited(share * Double.POSITIVE_INFINITY);
    }

    void update(double seconds) {
        double step = rate * throttle * seconds;
        angle = Math.abs(goal - angle) <= step ? goal : angle + Math.copySign(step, goal - angle);
    }

    boolean isMoving() {
        return angle != goal;
    }

    Angle angle() {
        return Angle.degrees(angle);
    }

    private double limited(double degrees) {
        return Math.max(least, Math.min(most, degrees));
    }
}
