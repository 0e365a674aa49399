package dev.mirante.core.scene;

import dev.mirante.camera.Pose;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/**
 * The rotation and the scale of a node, kept apart from its matrix: a scale of 0 would lose the rotation, and a matrix
 * does not tell which axis was mirrored.
 */
final class Trs {
    private double x;
    private double y;
    private double z;
    private double w = 1;
    private double scaleX = 1;
    private double scaleY = 1;
    private double scaleZ = 1;

    /** Takes a transform apart. Shear is lost, and a mirror is put down to x. */
    static Trs of(Mat4 transform) {
        Trs trs = new Trs();
        if (!transform.linear().equals(Mat3.IDENTITY)) {
            Vec3 a = transform.column(0).xyz();
            Vec3 b = transform.column(1).xyz();
            Vec3 c = transform.column(2).xyz();
            double handedness = a.dot(b.cross(c)) < 0 ? -1 : 1;
            Vec3 back = firstWithLength(c, a.cross(b), Vec3.Z);
            Vec3 up = firstWithLength(b, back.cross(a), Vec3.Y);
            Quaternion turn = Pose.of(Vec3.ZERO, back, up).orientation();
            trs.setRotation(turn.x(), turn.y(), turn.z(), turn.w());
            trs.setScale(handedness * a.length(), b.length(), c.length());
        }
        return trs;
    }

    private static Vec3 firstWithLength(Vec3 first, Vec3 second, Vec3 last) {
        return first.length() > 0 ? first : second.length() > 0 ? second : last;
    }

    Trs copy() {
        Trs copy = new Trs();
        copy.setRotation(x, y, z, w);
        copy.setScale(scaleX, scaleY, scaleZ);
        return copy;
    }

    Quaternion rotation() {
        return new Quaternion(x, y, z, w);
    }

    Vec3 scale() {
        return new Vec3(scaleX, scaleY, scaleZ);
    }

    /** Takes a quaternion of any length but 0. */
    void setRotation(double x, double y, double z, double w) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.w = w;
    }

    void setScale(double x, double y, double z) {
        scaleX = x;
        scaleY = y;
        scaleZ = z;
    }

    /** Writes R · S into the top three rows of a transform, and returns whether that changed them. */
    boolean writeTo(double[] rows) {
        double s = 2 / (x * x + y * y + z * z + w * w);
        int changes = write(rows, 0, 1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w))
                + write(rows, 4, s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w))
                + write(rows, 8, s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y));
        return changes > 0;
    }

    private int write(double[] rows, int at, double a, double b, double c) {
        if (rows[at] == a * scaleX && rows[at + 1] == b * scaleY && rows[at + 2] == c * scaleZ) {
            return 0;
        }
        rows[at] = a * scaleX;
        rows[at + 1] = b * scaleY;
        rows[at + 2] = c * scaleZ;
        return 1;
    }
}
