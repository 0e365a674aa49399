package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Finds how far an eye and its near plane can slide out along an arm before they touch something. */
final class SpringArm {
    /** The near plane is taken this much larger, so that it stays off a wall rather than on it. */
    private static final double CLEARANCE = 1.1;

    private static final int BISECTIONS = 12;

    private final Obstacles obstacles;
    /** The eye and the corners of the near plane, in eye space. */
    private final List<Vec3> hull = new ArrayList<>(List.of(Vec3.ZERO));

    /** Creates the arm for the lens of a view whose eye is at the origin, unturned. */
    SpringArm(Obstacles obstacles, View lens) {
        this.obstacles = obstacles;
        for (int corner = 0; corner < 4; corner++) {
            Vec2 ndc = new Vec2(corner % 2 == 0 ? -1 : 1, corner < 2 ? -1 : 1);
            lens.findRayThrough(lens.viewport().toWindow(ndc))
                    .ifPresent(ray -> hull.add(ray.origin().times(CLEARANCE)));
        }
    }

    SpringArm withLens(View lens) {
        return new SpringArm(obstacles, lens);
    }

    /** Returns the greatest share of the way from a base to an eye, up to a limit, at which nothing is touched. */
    double reach(Vec3 base, Pose eye, double limit) {
        Vec3 arm = eye.position().minus(base);
        List<Vec3> points = hull.stream()
                .map(point -> base.plus(eye.directionToWorld(point)))
                .toList();
        double margin = (CLEARANCE - 1) * hull.get(hull.size() - 1).length();
        double share = limit;
        for (Vec3 point : points) {
            share = Math.min(share, (freeLength(point, arm) - margin) / arm.length());
        }
        if (!(share > 0)) {
            return 0;
        }
        return isClear(points, arm.times(share)) ? share : bisect(points, arm, share);
    }

    /** The edge of a wall can slip in between the rays that sweep the corners, but must then cross a line of the hull. */
    private boolean isClear(List<Vec3> points, Vec3 shift) {
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vec3 line = points.get(j).minus(points.get(i));
                if (freeLength(points.get(i).plus(shift), line) <= line.length()) {
                    return false;
                }
            }
        }
        return true;
    }

    private double bisect(List<Vec3> points, Vec3 arm, double blockedShare) {
        double clear = 0;
        double blocked = blockedShare;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (clear + blocked) / 2;
            if (isClear(points, arm.times(middle))) {
                clear = middle;
            } else {
                blocked = middle;
            }
        }
        return clear;
    }

    private double freeLength(Vec3 from, Vec3 direction) {
        return direction.length() == 0
                ? Double.POSITIVE_INFINITY
                : obstacles.firstHit(new Ray(from, direction)).orElse(Double.POSITIVE_INFINITY);
    }
}
