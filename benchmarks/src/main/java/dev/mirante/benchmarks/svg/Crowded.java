package dev.mirante.benchmarks.svg;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shapes whose triangles' boxes overlap, or that have many contours, each at any number of parts. */
public enum Crowded {
    /** A plate with square holes, which is to be cut. */
    PERFORATED_PLATE,
    /** Thin fins side by side. */
    HEAT_SINK,
    /** A cylinder whose caps are strips of slivers. */
    STRIPS,
    /** A cylinder whose caps are fans. */
    FANS,
    /** One cube in many nodes at one place. */
    COINCIDENT_NODES,
    /** Boxes of one height, each of which overlaps about as many others whatever their number. */
    COPLANAR_BOXES,
    /** Boxes of one height that nearly all overlap, so that their lines grow as the square of their number. */
    HEAPED_BOXES;

    /** Returns the shape with about so many parts. */
    public Scene of(int parts) {
        List<Vec3> corners = new ArrayList<>();
        Random random = new Random(1);
        int side = (int) Math.round(Math.sqrt(parts));
        switch (this) {
            case PERFORATED_PLATE -> perforate(side, corners);
            case HEAT_SINK ->
                IntStream.range(0, parts)
                        .forEach(i -> box(new Vec3(100.0 * i / parts, 0, 0), new Vec3(40.0 / parts, 30, 80), corners));
            case STRIPS, FANS -> cylinder(parts, corners);
            case COPLANAR_BOXES, HEAPED_BOXES -> {
                double room = this == HEAPED_BOXES ? 3 : side;
                for (int i = 0; i < parts; i++) {
                    box(new Vec3(random.nextDouble(room), 0, random.nextDouble(room)), new Vec3(2, 1, 2), corners);
                }
            }
            case COINCIDENT_NODES -> {
                Mesh cube = Shapes.box(1, 1, 1);
                return Scene.of(Stream.generate(() -> Node.of(cube, Material.DEFAULT))
                        .limit(parts)
                        .toArray(Node[]::new));
            }
        }
        float[] xyz = new float[3 * corners.size()];
        IntStream.range(0, xyz.length)
                .forEach(i -> xyz[i] = (float) corners.get(i / 3).get(i % 3));
        return Scene.of(Node.of(
                Mesh.builder(Mesh.Primitive.TRIANGLES)
                        .wrap(Mesh.Attribute.POSITION, xyz)
                        .build(),
                Material.DEFAULT));
    }

    private static void perforate(int side, List<Vec3> corners) {
        int cells = 2 * side + 1;
        Predicate<Vec3> filled = p -> p.y() == 0
                && Math.min(p.x(), p.z()) >= 0
                && Math.max(p.x(), p.z()) < cells
                && (p.x() % 2 == 0 || p.z() % 2 == 0);
        for (int i = 0; i < cells * cells; i++) {
            Vec3 cell = new Vec3(i % cells, 0, Math.floorDiv(i, cells));
            if (filled.test(cell)) {
                box(cell, new Vec3(1, 1, 1), out -> !filled.test(cell.plus(out)), corners);
            }
        }
    }

    private static void box(Vec3 min, Vec3 size, List<Vec3> corners) {
        box(min, size, out -> true, corners);
    }

    private static void box(Vec3 min, Vec3 size, Predicate<Vec3> hasFace, List<Vec3> corners) {
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int face = 0; face < 6; face++) {
            Vec3 out = axes.get(face % 3).times(face < 3 ? 1 : -1);
            Vec3 u = axes.get((face + (face < 3 ? 1 : 2)) % 3);
            Vec3 v = axes.get((face + (face < 3 ? 2 : 1)) % 3);
            Vec3 start = face < 3 ? out : Vec3.ZERO;
            if (hasFace.test(out)) {
                Stream.of(Vec3.ZERO, u, u.plus(v), Vec3.ZERO, u.plus(v), v)
                        .map(start::plus)
                        .forEach(p ->
                                corners.add(min.plus(new Vec3(p.x() * size.x(), p.y() * size.y(), p.z() * size.z()))));
            }
        }
    }

    private void cylinder(int sides, List<Vec3> corners) {
        IntFunction<Vec3> rim = i ->
                new Vec3(Math.cos(2 * Math.PI * (i % sides) / sides), 0, Math.sin(2 * Math.PI * (i % sides) / sides));
        for (int i = 0; i < sides; i++) {
            Vec3 a = rim.apply(i);
            Vec3 b = rim.apply(i + 1);
            Collections.addAll(corners, a, a.plus(Vec3.Y), b, b, a.plus(Vec3.Y), b.plus(Vec3.Y));
            List<Vec3> cap = this == FANS
                    ? List.of(a, b, Vec3.ZERO)
                    : i % 2 == 0
                            ? List.of(rim.apply(i / 2), rim.apply(i / 2 + 1), rim.apply(sides - 1 - i / 2))
                            : List.of(rim.apply(i / 2 + 1), rim.apply(sides - 2 - i / 2), rim.apply(sides - 1 - i / 2));
            if (this == FANS || i < sides - 2) {
                corners.addAll(cap);
                Stream.of(2, 1, 0).forEach(k -> corners.add(cap.get(k).plus(Vec3.Y)));
            }
        }
    }
}
