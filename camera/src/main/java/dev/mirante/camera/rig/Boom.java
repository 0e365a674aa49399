package dev.mirante.camera.rig;

import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;

/**
 * Where an eye would be if nothing were in the way.
 *
 * @param target what it must see
 * @param arm from the target to the eye
 * @param up the world's up, of unit length
 */
record Boom(Vec3 target, Vec3 arm, Vec3 up) {
    /** Returns the arm after a swing in radians: x about up, and y upwards. */
    Vec3 swung(Vec2 swing) {
        Vec3 hinge = arm.cross(up);
        Vec3 raised = swing.y() == 0 || hinge.length() == 0
                ? arm
                : Quaternion.about(hinge, Angle.radians(swing.y())).rotate(arm);
        return swing.x() == 0
                ? raised
                : Quaternion.about(up, Angle.radians(swing.x())).rotate(raised);
    }

    /** Returns the swing that makes the arm point at a place. */
    Vec2 swingTo(Vec3 point) {
        Vec3 towards = point.minus(target);
        return new Vec2(Turns.angleAbout(up, arm, towards), elevation(towards) - elevation(arm));
    }

    private double elevation(Vec3 direction) {
        return Math.atan2(direction.dot(up), direction.cross(up).length());
    }
}
