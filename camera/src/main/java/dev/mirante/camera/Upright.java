package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;

/** Where the shortest rotation from +Y to an up direction takes X, Y and Z. It lets formulas for Y serve any up. */
record Upright(Vec3 side, Vec3 up, Vec3 front) {
    static Upright of(Vec3 upward) {
        Vec3 up = Require.direction("up", upward);
        double lean = Math.hypot(up.x(), up.z());
        if (lean == 0) {
            return new Upright(Vec3.X, up, Vec3.X.cross(up));
        }
        // Rodrigues' formula, arranged so that nothing cancels near -Y.
        double a = up.x() / lean;
        double c = up.z() / lean;
        Vec3 side = new Vec3(1 - a * a * (1 - up.y()), -up.x(), -a * c * (1 - up.y()));
        return new Upright(side, up, side.cross(up));
    }

    /** Returns the pose whose back axis has an azimuth from the front towards the side, and an elevation. */
    Pose turned(Vec3 position, Angle azimuth, Angle elevation) {
        Vec3 right = side.times(azimuth.cos()).minus(front.times(azimuth.sin()));
        Vec3 level = side.times(azimuth.sin()).plus(front.times(azimuth.cos()));
        Vec3 back = level.times(elevation.cos()).plus(up.times(elevation.sin()));
        return new Pose(position, right, back.cross(right), back);
    }
}
