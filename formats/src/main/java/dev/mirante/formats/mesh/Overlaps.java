package dev.mirante.formats.mesh;

import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Measures how much of each of some triangles is covered by others that lie in its plane and face the other way. */
final class Overlaps {
    /** How far from a plane a triangle may lie, as a share of its size. */
    private static final double GAP = 0.005;

    private static final double NEARLY_ALL = 0.995;
    /** Only heaps of faces that were made to waste time need more. They are left as they are. */
    private static final long STEPS_PER_TRIANGLE = 400;

    private final Sides sides;
    private final int[] triangles;
    private final Vec3 origin;
    private long stepsLeft;
    private double covered;
    private boolean differs;

    Overlaps(Sides sides, int[] triangles) {
        this.sides = sides;
        this.triangles = triangles;
        origin = sides.corner(triangles[0], 0);
        stepsLeft = STEPS_PER_TRIANGLE * (triangles.length + 10_000L);
    }

    /** A triangle, measured from a point nearby. */
    private record Face(List<Vec3> corners, Vec3 normal, double twiceArea, double size) {}

    void markCovered(BitSet backed) {
        float[] boxes = new float[6 * triangles.length];
        for (int i = 0; i < triangles.length; i++) {
            Limit.checkTime(i);
            System.arraycopy(box(face(triangles[i])), 0, boxes, 6 * i, 6);
        }
        Bvh tree = new Bvh(boxes, 1, Cancellation::check);
        for (int triangle : triangles) {
            if (!backed.get(triangle) && isCovered(triangle, tree)) {
                backed.set(triangle);
            }
        }
    }

    private boolean isCovered(int triangle, Bvh tree) {
        Face face = face(triangle);
        covered = 0;
        differs = false;
        tree.overlapping(box(face), item -> {
            Limit.checkTime((int) stepsLeft);
            int other = triangles[item];
            if (sides.cosine(triangle, other) < -Sides.PARALLEL) {
                double share = twiceShared(face, face(other)) / face.twiceArea();
                covered += share;
                differs |= share > 0 && !sides.lookAlike(triangle, other);
            }
            return --stepsLeft > 0 && !(covered > NEARLY_ALL && differs);
        });
        return covered > NEARLY_ALL && differs;
    }

    private Face face(int triangle) {
        Vec3 a = sides.corner(triangle, 0).minus(origin);
        Vec3 b = sides.corner(triangle, 1).minus(origin);
        Vec3 c = sides.corner(triangle, 2).minus(origin);
        Vec3 cross = b.minus(a).cross(c.minus(a));
        double length = cross.length();
        return new Face(List.of(a, b, c), cross.times(length > 0 ? 1 / length : 0), length, Math.sqrt(length));
    }

    private static float[] box(Face face) {
        Vec3 min = face.corners().stream().reduce(Vec3::min).orElseThrow();
        Vec3 max = face.corners().stream().reduce(Vec3::max).orElseThrow();
        double pad = GAP * face.size();
        return new float[] {
            (float) (min.x() - pad), (float) (min.y() - pad), (float) (min.z() - pad),
            (float) (max.x() + pad), (float) (max.y() + pad), (float) (max.z() + pad)
        };
    }

    /** Clips the smaller face by the sides of the larger, whose plane is the better known. */
    private static double twiceShared(Face one, Face other) {
        Face large = one.twiceArea() >= other.twiceArea() ? one : other;
        Face small = one.twiceArea() >= other.twiceArea() ? other : one;
        List<Vec3> polygon = small.corners();
        for (int k = 0; k < 3; k++) {
            Vec3 start = large.corners().get(k);
            Vec3 inward = large.normal().cross(large.corners().get((k + 1) % 3).minus(start));
            polygon = clipped(polygon, start, inward);
        }
        double area = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 point = polygon.get(i);
            if (Math.abs(point.minus(large.corners().get(0)).dot(large.normal())) > GAP * small.size()) {
                return 0;
            }
            Vec3 next = polygon.get((i + 1) % polygon.size());
            area += point.minus(polygon.get(0))
                    .cross(next.minus(polygon.get(0)))
                    .dot(small.normal());
        }
        return area;
    }

    private static List<Vec3> clipped(List<Vec3> polygon, Vec3 onPlane, Vec3 inward) {
        List<Vec3> kept = new ArrayList<>(polygon.size() + 1);
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 from = polygon.get(i);
            Vec3 to = polygon.get((i + 1) % polygon.size());
            double before = from.minus(onPlane).dot(inward);
            double after = to.minus(onPlane).dot(inward);
            if (before >= 0) {
                kept.add(from);
            }
            if ((before >= 0) != (after >= 0)) {
                kept.add(from.plus(to.minus(from).times(before / (before - after))));
            }
        }
        return kept;
    }
}
