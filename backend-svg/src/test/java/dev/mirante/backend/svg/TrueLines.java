package dev.mirante.backend.svg;

import dev.mirante.camera.View;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines that a drawing should have, found in the world by brute force and with none of the backend's code. */
final class TrueLines {
    /** A line of the world. One that is not required may be drawn or not, such as that of a face seen edge-on. */
    record Line(Vec3 from, Vec3 to, boolean required) {}

    private TrueLines() {}

    /** Returns the boundaries, the creases above 30° and the silhouettes. */
    static List<Line> edges(List<List<Vec3>> triangles, View view) {
        Map<Set<Vec3>, List<Vec3>> wings = new HashMap<>();
        for (List<Vec3> t : triangles) {
            for (int k = 0; k < 3 && normal(t).length() > 0; k++) {
                wings.computeIfAbsent(Set.of(t.get(k), t.get((k + 1) % 3)), edge -> new ArrayList<>())
                        .add(t.get((k + 2) % 3));
            }
        }
        Vec3 center = view.isParallel() ? Vec3.ZERO : centerOfProjection(view);
        List<Line> lines = new ArrayList<>();
        wings.forEach((ends, tips) -> {
            Vec3 a = List.copyOf(ends).get(0);
            Vec3 b = List.copyOf(ends).get(1);
            if (tips.size() != 2) {
                lines.add(new Line(a, b, tips.size() == 1));
                return;
            }
            Vec3 first = normal(List.of(a, b, tips.get(0))).normalized();
            Vec3 second = normal(List.of(b, a, tips.get(1))).normalized();
            double bend = first.angleTo(second).inDegrees();
            Vec3 sight = view.isParallel()
                    ? view.rayThrough(view.viewport().center()).direction()
                    : a.minus(center).normalized();
            double facing = first.dot(sight) * second.dot(sight);
            boolean edgeOn = Math.min(Math.abs(first.dot(sight)), Math.abs(second.dot(sight))) < 1e-4;
            if (bend > 29.9 || facing < 0 || edgeOn) {
                lines.add(new Line(a, b, bend > 30.1 || (facing < 0 && !edgeOn)));
            }
        });
        return lines;
    }

    /** Returns where two rays meet, which in a general projection is not the eye. */
    private static Vec3 centerOfProjection(View view) {
        Ray first = view.rayThrough(Vec2.ZERO);
        Ray second = view.rayThrough(view.viewport().center());
        Vec3 normal = first.direction().cross(second.direction());
        return first.at(
                second.origin().minus(first.origin()).cross(second.direction()).dot(normal) / normal.dot(normal));
    }

    /** Returns a line for each two triangles whose sides meet the other in two places. */
    static List<Line> piercings(List<List<Vec3>> triangles) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < triangles.size(); i++) {
            for (List<Vec3> other : triangles.subList(0, i)) {
                List<Vec3> hits = new ArrayList<>();
                boolean firstClean = addHits(triangles.get(i), other, hits);
                boolean clean = addHits(other, triangles.get(i), hits) && firstClean;
                Vec3 farthest = hits.stream()
                        .max((p, q) -> Double.compare(p.distanceTo(hits.get(0)), q.distanceTo(hits.get(0))))
                        .orElse(null);
                if (farthest != null && !farthest.equals(hits.get(0))) {
                    hits.forEach(hit -> lines.add(new Line(hit, farthest, clean)));
                }
            }
        }
        return lines;
    }

    /** Returns whether no corner of the first triangle is near the plane of the second. */
    private static boolean addHits(List<Vec3> sides, List<Vec3> t, List<Vec3> hits) {
        Vec3 n = normal(t).normalized();
        boolean clean = true;
        for (int k = 0; k < 3; k++) {
            Vec3 a = sides.get(k);
            Vec3 b = sides.get((k + 1) % 3);
            double from = n.dot(a.minus(t.get(0)));
            double to = n.dot(b.minus(t.get(0)));
            double near = 1e-6 * a.distanceTo(b);
            clean &= Math.abs(from) > 100 * near;
            if (Math.min(from, to) <= near && Math.max(from, to) >= -near && Math.abs(from - to) > 2 * near) {
                Vec3 hit = new Ray(a, b.minus(a)).at(a.distanceTo(b) * from / (from - to));
                if (contains(t, hit, 1e-6)) {
                    hits.add(hit);
                }
            }
        }
        return clean;
    }

    static Vec3 normal(List<Vec3> t) {
        return t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0)));
    }

    static boolean contains(List<Vec3> t, Vec3 inPlane, double slack) {
        Vec3 n = normal(t);
        for (int k = 0; k < 3; k++) {
            if (t.get((k + 1) % 3)
                            .minus(t.get(k))
                            .cross(inPlane.minus(t.get(k)))
                            .dot(n)
                    < -slack * n.dot(n)) {
                return false;
            }
        }
        return true;
    }
}
