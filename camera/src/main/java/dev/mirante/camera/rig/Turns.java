package dev.mirante.camera.rig;

import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/** Ways of turning an eye. Pitch is positive upwards, and yaw to the left. */
final class Turns {
    private static final double ROUNDING = 1e-6;

    private Turns() {}

    /** Turns about the eye's own axes at once, by a vector of radians: x is pitch, y is yaw and z is roll. */
    static Quaternion free(Quaternion orientation, Vec3 radians) {
        double angle = radians.length();
        return angle == 0 ? orientation : orientation.times(Quaternion.about(radians, Angle.radians(angle)));
    }

    /** Turns about the world's up and the eye's right, which keeps the horizon as level as it was. */
    static Quaternion level(Quaternion orientation, Vec3 up, double yaw, double pitch) {
        return Quaternion.about(up, Angle.radians(yaw))
                .times(orientation)
                .times(Quaternion.about(Vec3.X, Angle.radians(pitch)));
    }

    /** Returns as much of a pitch as does not take the eye past a pole, or further past one. */
    static double pitchWithinPoles(Quaternion orientation, Vec3 up, double pitch) {
        double present = pitchOf(orientation, up);
        return Math.max(Math.min(-Math.PI / 2 - present, 0), Math.min(Math.max(Math.PI / 2 - present, 0), pitch));
    }

    /** Returns the axis, Y or Z, that two eyes seem to take for up. */
    static Vec3 likelyUp(Quaternion a, Quaternion b) {
        Vec3 ups = a.rotate(Vec3.Y).plus(b.rotate(Vec3.Y));
        return areLevel(a, b, Vec3.Z) && (ups.z() > ups.y() + ROUNDING || !areLevel(a, b, Vec3.Y)) ? Vec3.Z : Vec3.Y;
    }

    static boolean areLevel(Quaternion a, Quaternion b, Vec3 up) {
        return Math.abs(a.rotate(Vec3.X).dot(up)) + Math.abs(b.rotate(Vec3.X).dot(up)) < ROUNDING;
    }

    /** Returns the signed angle from one direction to another, seen from the tip of a unit axis. */
    static double angleAbout(Vec3 axis, Vec3 from, Vec3 to) {
        return Math.atan2(from.cross(to).dot(axis), from.dot(to) - from.dot(axis) * to.dot(axis));
    }

    static double pitchOf(Quaternion orientation, Vec3 up) {
        Vec3 upInEye = orientation.inverse().rotate(up);
        return Math.atan2(-upInEye.z(), upInEye.y());
    }
}
