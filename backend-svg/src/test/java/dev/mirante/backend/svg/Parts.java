package dev.mirante.backend.svg;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.geometry.Region;
import dev.mirante.geometry.Segments;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Machined parts with known sizes, with z up. */
final class Parts {
    /** A hole from the top: radius and depth, radius and depth and so on. It goes through if it ends at the bottom. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Drilled(double x, double y, double... profile) {}

    private final List<Vec3> corners = new ArrayList<>();

    static List<Vec2> circle(double x, double y, double radius, int sides) {
        return IntStream.range(0, sides)
                .mapToObj(i -> new Vec2(
                        x + radius * Math.cos(2 * Math.PI * i / sides), y + radius * Math.sin(2 * Math.PI * i / sides)))
                .toList();
    }

    /** Returns a rectangle with rounded corners, which is a slot if they meet. */
    static List<Vec2> rounded(double x, double y, double width, double height, double radius, int sides) {
        Set<Vec2> points = new LinkedHashSet<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            double cx = x + (quarter % 3 == 0 ? width - radius : radius);
            double cy = y + (quarter < 2 ? height - radius : radius);
            for (int i = 0; i <= sides / 4; i++) {
                double angle = Math.PI / 2 * quarter + 2 * Math.PI * i / sides;
                points.add(new Vec2((float) (cx + radius * Math.cos(angle)), (float) (cy + radius * Math.sin(angle))));
            }
        }
        return List.copyOf(points);
    }

    static Parts plate(List<Vec2> outline, double thickness, List<List<Vec2>> cutOuts, List<Drilled> holes, int sides) {
        Parts part = new Parts();
        List<List<Vec2>> top = new ArrayList<>(cutOuts);
        List<List<Vec2>> bottom = new ArrayList<>(cutOuts);
        part.wall(outline, 0, outline, thickness);
        cutOuts.forEach(loop -> part.wall(loop, thickness, loop, 0));
        for (Drilled hole : holes) {
            double[] p = hole.profile();
            top.add(circle(hole.x(), hole.y(), p[0], sides));
            for (int i = 2; i < p.length; i += 2) {
                part.wall(
                        circle(hole.x(), hole.y(), p[i - 2], sides),
                        thickness - p[i - 1],
                        circle(hole.x(), hole.y(), p[i], sides),
                        thickness - p[i + 1]);
            }
            if (p[p.length - 1] == thickness) {
                bottom.add(circle(hole.x(), hole.y(), p[p.length - 2], sides));
            }
        }
        part.face(outline, top, thickness, true);
        part.face(outline, bottom, 0, false);
        return part;
    }

    /** Turns radius and height, radius and height and so on about z. A twist turns every second ring by half a step. */
    static Parts turned(int sides, boolean twisted, double... p) {
        Parts part = new Parts();
        IntFunction<List<Vec2>> ring = i -> {
            List<Vec2> halfSteps = circle(0, 0, p[i], 2 * sides);
            return IntStream.range(0, sides)
                    .mapToObj(k -> halfSteps.get(2 * k + (twisted ? i / 2 % 2 : 0)))
                    .toList();
        };
        for (int i = 2; i < p.length; i += 2) {
            boolean backwards = twisted && i / 2 % 2 == 1;
            part.wall(ring.apply(i - 2), p[i - 1], ring.apply(i), p[i + 1], backwards);
        }
        return part;
    }

    private void wall(List<Vec2> first, double z0, List<Vec2> second, double z1) {
        wall(first, z0, second, z1, false);
    }

    private void wall(List<Vec2> first, double z0, List<Vec2> second, double z1, boolean otherDiagonal) {
        for (int i = 0; i < first.size(); i++) {
            int next = (i + 1) % first.size();
            Vec3 a = at(first.get(i), z0);
            Vec3 b = at(first.get(next), z0);
            Vec3 c = at(second.get(next), z1);
            Vec3 d = at(second.get(i), z1);
            corners.addAll(otherDiagonal ? List.of(a, b, d, b, c, d) : List.of(a, b, c, a, c, d));
        }
    }

    private void face(List<Vec2> outline, List<List<Vec2>> holes, double z, boolean up) {
        Segments segments = new Segments(1e-7, () -> {});
        Stream.concat(Stream.of(outline), holes.stream()).forEach(loop -> {
            int[] points =
                    loop.stream().mapToInt(p -> segments.point(p.x(), p.y())).toArray();
            IntStream.range(0, points.length).forEach(i -> segments.add(points[i], points[(i + 1) % points.length], 1));
        });
        Region region = segments.region(winding -> winding % 2 != 0);
        int[] triangles = region.triangles(1e-4);
        for (int i = 0; i < triangles.length; i++) {
            corners.add(at(region.point(triangles[up ? i : triangles.length - 1 - i]), z));
        }
    }

    private static Vec3 at(Vec2 p, double z) {
        return new Vec3(p.x(), p.y(), z);
    }

    Scene scene() {
        return scene(Mat4.IDENTITY);
    }

    /** Returns loose triangles whose vertices were moved before they were rounded to floats. */
    Scene scene(Mat4 transform) {
        float[] xyz = new float[3 * corners.size()];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = (float) transform.transformPoint(corners.get(i / 3)).get(i % 3);
        }
        return Scene.of(Scenes.at(Scenes.mesh(Mesh.Primitive.TRIANGLES, xyz), 0, 0, 0));
    }
}
