package dev.mirante.camera.rig;

import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/**
 * The way from one orientation to another: a yaw about the world's up, a pitch, and whatever is left. Between two level
 * horizons nothing is left, so those on the way are level too. Between any others, all is.
 *
 * @param level whether the horizons were level when the way was chosen
 * @param yaw in radians; more than half a turn if the ends have moved past each other's backs
 * @param pitch in radians
 * @param rest a vector of radians about the eye's own axes
 */
record Turn(Quaternion from, Vec3 up, boolean level, double yaw, double pitch, Vec3 rest) {
    private static final double WHOLE = 2 * Math.PI;

    /** Returns the short way. */
    static Turn between(Quaternion from, Quaternion to, Vec3 up) {
        return new Turn(from, up, Turns.areLevel(from, to, up), 0, 0, Vec3.ZERO).withEnds(from, to);
    }

    /** Returns the way between ends that have moved a little, which goes round the same side as this one. */
    Turn withEnds(Quaternion start, Quaternion end) {
        double newYaw = level ? nearest(Turns.angleAbout(up, start.rotate(Vec3.X), end.rotate(Vec3.X)), yaw) : 0;
        double newPitch = level ? nearest(Turns.pitchOf(end, up) - Turns.pitchOf(start, up), pitch) : 0;
        Quaternion left = Turns.level(start, up, newYaw, newPitch).inverse().times(end);
        double angle = nearest(left.angle().inRadians(), rest.dot(left.axis()));
        return new Turn(start, up, level, newYaw, newPitch, left.axis().times(angle));
    }

    Quaternion at(double t) {
        return Turns.free(Turns.level(from, up, t * yaw, t * pitch), rest.times(t));
    }

    private static double nearest(double angle, double before) {
        return before + Math.IEEEremainder(angle - before, WHOLE);
    }
}
