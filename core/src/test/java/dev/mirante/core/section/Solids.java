package dev.mirante.core.section;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Solids whose sections are known, and the measures of what a cut leaves. */
final class Solids {
    private Solids() {}

    /** Returns the outside of the unit cubes that are marked # in a plan. Rows run along y, and z runs from 0 to 1. */
    static Mesh blocks(String... rows) {
        List<List<Vec3>> triangles = new ArrayList<>();
        Predicate<Vec3> filled =
                p -> p.z() == 0 && p.y() >= 0 && p.y() < rows.length && rows[(int) p.y()].startsWith("#", (int) p.x());
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                for (int face = 0; face < 6; face++) {
                    Vec3 cell = new Vec3(x, y, 0);
                    Vec3 out = axes.get(face % 3).times(face < 3 ? 1 : -1);
                    Vec3 u = axes.get((face + (face < 3 ? 1 : 2)) % 3);
                    Vec3 v = axes.get((face + (face < 3 ? 2 : 1)) % 3);
                    Vec3 corner = face < 3 ? cell.plus(out) : cell;
                    if (filled.test(cell) && !filled.test(cell.plus(out))) {
                        triangles.add(
                                List.of(corner, corner.plus(u), corner.plus(u).plus(v)));
                        triangles.add(List.of(corner, corner.plus(u).plus(v), corner.plus(v)));
                    }
                }
            }
        }
        return mesh(triangles);
    }

    static Mesh mesh(List<List<Vec3>> triangles) {
        float[] xyz = new float[9 * triangles.size()];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = (float) triangles.get(i / 9).get(i / 3 % 3).get(i % 3);
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, xyz)
                .build();
    }

    static Node node(Mesh mesh) {
        return Node.of(mesh, Material.DEFAULT);
    }

    /** Returns the triangles of some of a scene's parts, in the world and with their outsides kept. */
    static List<List<Vec3>> triangles(Scene scene, Predicate<Part> wanted) {
        List<List<Vec3>> triangles = new ArrayList<>();
        for (Node node : scene.nodes()) {
            Mat4 world = node.worldFromNode();
            boolean mirrored = world.determinant() < 0;
            node.parts().stream().filter(wanted).map(Part::mesh).forEach(mesh -> {
                for (int t = 0; t < mesh.primitiveCount(); t++) {
                    triangles.add(new ArrayList<>(
                            IntStream.of(3 * t, 3 * t + (mirrored ? 2 : 1), 3 * t + (mirrored ? 1 : 2))
                                    .mapToObj(at -> world.transformPoint(
                                            mesh.position(mesh.indices().get(at))))
                                    .toList()));
                }
            });
        }
        return triangles;
    }

    static double area(Scene scene, Predicate<Part> wanted) {
        return triangles(scene, wanted).stream()
                .mapToDouble(t ->
                        t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0))).length() / 2)
                .sum();
    }

    /** Returns the volume by the divergence theorem, which is right only if the surface is closed and faces out. */
    static double volume(Scene scene) {
        Vec3 anywhere = new Vec3(3.1, -4.1, 5.9);
        return triangles(scene, part -> true).stream()
                .mapToDouble(t -> t.get(0)
                                .minus(anywhere)
                                .dot(t.get(1).minus(anywhere).cross(t.get(2).minus(anywhere)))
                        / 6)
                .sum();
    }
}
