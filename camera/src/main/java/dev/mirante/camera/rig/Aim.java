package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;

/**
 * Turns an eye so that a point lands on a place in the picture, with a level horizon. A level eye that watches
 * something pass straight beneath it would have to spin half round in no time. So the horizon is let tilt there, and
 * is righted at a limited rate.
 *
 * @param from the eye before the turn
 * @param up the world's up, of unit length
 * @param mostRoll the radians by which the horizon may be righted
 */
record Aim(Sight sight, Pose from, Vec3 up, double mostRoll) {
    /** In radians a second. */
    static final double ROLL_RATE = Math.toRadians(240);

    private static final double AT_REST = 1e-6;

    Pose at(Vec3 point, Vec2 pixel) {
        Vec3 inWorld = point.minus(from.position());
        Vec3 inEye = sight.pointAtRange(pixel, inWorld.length());
        if (inWorld.length() == 0 || inEye.length() == 0) {
            return from;
        }
        Quaternion shortest = onto(from.orientation(), inEye, inWorld);
        Quaternion level = onto(level(inEye.normalized(), inWorld.normalized()), inEye, inWorld);
        double roll = shortest.inverse().times(level).angle().inRadians();
        return Pose.of(from.position(), roll <= mostRoll ? level : shortest.slerp(level, mostRoll / roll));
    }

    /** Returns whether an eye that has a point at a place has yet to right its horizon. */
    boolean isRighting(Pose pose, Vec3 point, Vec2 pixel) {
        Pose level = new Aim(sight, pose, up, Double.POSITIVE_INFINITY).at(point, pixel);
        return level.up().distanceTo(pose.up()) > AT_REST;
    }

    /** The pitch gives the direction its height, as nearly as an off-centre place allows, and the yaw does the rest. */
    private Quaternion level(Vec3 inEye, Vec3 inWorld) {
        double sine = inWorld.dot(up) / Math.max(Double.MIN_NORMAL, Math.hypot(inEye.y(), inEye.z()));
        double pitch = Math.asin(Math.max(-1, Math.min(1, sine))) - Math.atan2(inEye.y(), -inEye.z());
        Quaternion pitched = Turns.level(Quaternion.between(Vec3.Y, up), up, 0, pitch);
        return Turns.level(pitched, up, Turns.angleAbout(up, pitched.rotate(inEye), inWorld), 0);
    }

    private static Quaternion onto(Quaternion orientation, Vec3 inEye, Vec3 inWorld) {
        return Quaternion.between(orientation.rotate(inEye), inWorld).times(orientation);
    }
}
