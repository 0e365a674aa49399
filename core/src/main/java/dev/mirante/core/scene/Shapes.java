package dev.mirante.core.scene;

import dev.mirante.core.internal.Checks;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.function.DoubleFunction;

/**
 * Generated meshes, each centred on the origin with y as its axis. Surfaces face outwards and have normals and texture
 * coordinates; the diagonals of their polygons are marked, and solids are closed. Round shapes have 48 segments around
 * unless told otherwise.
 */
public final class Shapes {
    private static final int SEGMENTS = 48;

    /** A point of the outline that is turned about the y axis: its radius and height, and its normal likewise. */
    private record Profile(Vec2 point, Vec2 normal) {}

    private Shapes() {}

    /** Returns a box with these sizes along x, y and z. Each face shows a whole texture. */
    public static Mesh box(double width, double height, double depth) {
        Vec3 half = new Vec3(size("width", width), size("height", height), size("depth", depth)).times(0.5);
        ShapeBuilder shape = new ShapeBuilder();
        for (Vec3 normal : new Vec3[] {Vec3.X, Vec3.X.negated(), Vec3.Y, Vec3.Y.negated(), Vec3.Z, Vec3.Z.negated()}) {
            Vec3 up = normal.y() == 0 ? Vec3.Y : Vec3.Z.times(-normal.y());
            shape.rectangle(scaled(normal, half), scaled(up.cross(normal), half), scaled(up, half));
        }
        return shape.build();
    }

    /** Returns a rectangle in the plane y = 0 that faces up, with these sizes along x and z. */
    public static Mesh plane(double width, double depth) {
        ShapeBuilder shape = new ShapeBuilder();
        shape.rectangle(Vec3.ZERO, Vec3.X.times(size("width", width) / 2), Vec3.Z.times(-size("depth", depth) / 2));
        return shape.build();
    }

    /** Returns a sphere. */
    public static Mesh sphere(double radius) {
        return sphere(radius, SEGMENTS);
    }

    /** Returns a sphere with some segments around, and half as many from pole to pole. */
    public static Mesh sphere(double radius, int segments) {
        size("radius", radius);
        ShapeBuilder shape = new ShapeBuilder();
        revolve(shape, segments, Math.max(2, segments / 2), v -> {
            Angle fromPole = Angle.degrees(180 * v);
            Vec2 normal = new Vec2(v == 1 ? 0 : fromPole.sin(), fromPole.cos());
            return new Profile(normal.times(radius), normal);
        });
        return shape.build();
    }

    /** Returns a cylinder with both caps. */
    public static Mesh cylinder(double radius, double height) {
        return cylinder(radius, height, SEGMENTS);
    }

    /** Returns a cylinder with both caps and some segments around. */
    public static Mesh cylinder(double radius, double height, int segments) {
        size("radius", radius);
        size("height", height);
        ShapeBuilder shape = new ShapeBuilder();
        revolve(shape, segments, 1, v -> new Profile(new Vec2(radius, height * (0.5 - v)), new Vec2(1, 0)));
        cap(shape, segments, radius, height / 2);
        cap(shape, segments, radius, -height / 2);
        return shape.build();
    }

    /** Returns a cone with its tip at the top, and a base. */
    public static Mesh cone(double radius, double height) {
        return cone(radius, height, SEGMENTS);
    }

    /** Returns a cone with its tip at the top, a base, and some segments around. */
    public static Mesh cone(double radius, double height, int segments) {
        Vec2 normal = new Vec2(size("height", height), size("radius", radius)).normalized();
        ShapeBuilder shape = new ShapeBuilder();
        revolve(shape, segments, 1, v -> new Profile(new Vec2(radius * v, height * (0.5 - v)), normal));
        cap(shape, segments, radius, -height / 2);
        return shape.build();
    }

    /** Returns a ring: a tube whose centre line is a circle of the first radius. */
    public static Mesh torus(double radius, double tubeRadius) {
        return torus(radius, tubeRadius, SEGMENTS);
    }

    /** Returns a ring with some segments around the axis, and half as many around the tube. */
    public static Mesh torus(double radius, double tubeRadius, int segments) {
        if (size("tube radius", tubeRadius) >= size("radius", radius)) {
            throw new IllegalArgumentException(
                    "tube radius (" + tubeRadius + ") must be less than radius (" + radius + ")");
        }
        ShapeBuilder shape = new ShapeBuilder();
        revolve(shape, segments, Math.max(3, segments / 2), v -> {
            Angle around = Angle.degrees(360 * (v % 1));
            Vec2 normal = new Vec2(around.cos(), -around.sin());
            return new Profile(new Vec2(radius, 0).plus(normal.times(tubeRadius)), normal);
        });
        return shape.build();
    }

    /** Returns the lines of a square grid in the plane y = 0, with this length and number of cells along each side. */
    public static Mesh grid(double size, int cells) {
        float half = (float) (size("size", size) / 2);
        Checks.within("cells", cells, 1, 1_000_000);
        float[] positions = new float[12 * (cells + 1)];
        for (int i = 0; i <= cells; i++) {
            float at = (float) (size * (2 * i - cells) / (2 * cells));
            float[] crossingLines = {at, 0, -half, at, 0, half, -half, 0, at, half, 0, at};
            System.arraycopy(crossingLines, 0, positions, 12 * i, 12);
        }
        return Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, positions)
                .build();
    }

    /** Returns lines from the origin along x, y and z, which are red, green and blue in a white material. */
    public static Mesh axes(double length) {
        float end = (float) size("length", length);
        return Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, end, 0, 0, 0, 0, 0, 0, end, 0, 0, 0, 0, 0, 0, end)
                .set(Mesh.Attribute.COLOR, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1)
                .build();
    }

    /** Turns an outline, which runs from the top at 0 to the bottom at 1, about the y axis. */
    private static void revolve(ShapeBuilder shape, int segments, int rows, DoubleFunction<Profile> outline) {
        Checks.within("segments", segments, 3, 8192);
        int first = shape.vertexCount();
        for (int row = 0; row <= rows; row++) {
            Profile profile = outline.apply((double) row / rows);
            for (int i = 0; i <= segments; i++) {
                Angle turn = turn(i, segments);
                Vec2 uv = new Vec2((double) i / segments, (double) row / rows);
                shape.vertex(turned(profile.point(), turn), turned(profile.normal(), turn), uv);
            }
        }
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < segments; i++) {
                int above = first + row * (segments + 1) + i;
                int below = above + segments + 1;
                shape.polygon(above, below, below + 1, above + 1);
            }
        }
    }

    private static void cap(ShapeBuilder shape, int segments, double radius, double y) {
        double side = Math.signum(y);
        int[] rim = new int[segments];
        for (int i = 0; i < segments; i++) {
            Vec3 position = turned(new Vec2(radius, y), turn(side > 0 ? i : segments - i, segments));
            Vec2 uv = new Vec2(0.5 + position.x() / (2 * radius), 0.5 + side * position.z() / (2 * radius));
            rim[i] = shape.vertex(position, Vec3.Y.times(side), uv);
        }
        shape.polygon(rim);
    }

    /** The last step is the first again, so that the seam closes exactly. */
    private static Angle turn(int step, int segments) {
        return Angle.degrees(360.0 * (step % segments) / segments);
    }

    /** Turning starts at -z, which puts a texture's seam at the back. */
    private static Vec3 turned(Vec2 outline, Angle turn) {
        return new Vec3(-outline.x() * turn.sin(), outline.y(), -outline.x() * turn.cos());
    }

    private static Vec3 scaled(Vec3 v, Vec3 factors) {
        return new Vec3(v.x() * factors.x(), v.y() * factors.y(), v.z() * factors.z());
    }

    private static double size(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " (" + value + ") must be finite and positive");
        }
        return value;
    }
}
