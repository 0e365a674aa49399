package dev.mirante.clipping;

import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/** Convex volumes as lists of clip planes. Two lists joined are the intersection of their volumes. */
public final class ClipPlanes {
    /** The view volume in clip coordinates, in the order of the bits of a {@link RegionCode}. */
    public static final List<Vec4> VIEW_VOLUME = List.of(
            new Vec4(1, 0, 0, 1),
            new Vec4(-1, 0, 0, 1),
            new Vec4(0, 1, 0, 1),
            new Vec4(0, -1, 0, 1),
            new Vec4(0, 0, 1, 1),
            new Vec4(0, 0, -1, 1));

    /** A corner may turn the wrong way by this sine and still count as straight. */
    private static final double STRAIGHT = 1e-12;

    private ClipPlanes() {}

    /** Returns the volume on the positive side of all the planes. */
    public static List<Vec4> of(List<Plane> planes) {
        return planes.stream().map(Plane::coefficients).toList();
    }

    /**
     * Returns the volume whose x/w and y/w lie in a convex polygon, whatever z is. The corners may run either way.
     *
     * @throws IllegalArgumentException if the polygon is not convex or has no area
     */
    public static List<Vec4> ofConvexPolygon(List<Vec2> corners) {
        double winding = Math.signum(twiceSignedArea(corners));
        if (Math.abs(winding) != 1) {
            throw new IllegalArgumentException("the polygon " + corners + " has no area");
        }
        List<Vec4> planes = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vec2 from = corners.get(i);
            Vec2 side = corners.get((i + 1) % corners.size()).minus(from);
            if (side.length() > 0) {
                Vec2 inward = new Vec2(-side.y(), side.x()).normalized().times(winding);
                requireAllOnOneSide(corners, from, inward);
                planes.add(new Vec4(inward.x(), inward.y(), 0, -inward.dot(from)));
            }
        }
        return List.copyOf(planes);
    }

    /** Clips a point: returns whether it is finite and no plane removes it. */
    public static boolean contain(List<Vec4> planes, Vec4 point) {
        return point.isFinite() && planes.stream().allMatch(plane -> plane.dot(point) >= 0);
    }

    private static double twiceSignedArea(List<Vec2> corners) {
        double sum = 0;
        for (int i = 2; i < corners.size(); i++) {
            Vec2 first = corners.get(0);
            sum += corners.get(i - 1).minus(first).cross(corners.get(i).minus(first));
        }
        return sum;
    }

    private static void requireAllOnOneSide(List<Vec2> corners, Vec2 from, Vec2 inward) {
        for (Vec2 corner : corners) {
            if (inward.dot(corner.minus(from)) < -STRAIGHT * (corner.length() + from.length())) {
                throw new IllegalArgumentException("the polygon " + corners + " is not convex");
            }
        }
    }
}
