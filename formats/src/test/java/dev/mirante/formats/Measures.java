package dev.mirante.formats;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** What tests read off a scene whose nodes have no transforms. */
public final class Measures {
    private Measures() {}

    public static List<Part> parts(Scene scene) {
        return scene.nodes().stream().flatMap(node -> node.parts().stream()).toList();
    }

    public static Mesh firstMesh(Scene scene) {
        return parts(scene).get(0).mesh();
    }

    /** Returns the numbers of triangles, segments and points. */
    public static List<Integer> counts(Scene scene) {
        return List.of(Mesh.Primitive.TRIANGLES, Mesh.Primitive.LINES, Mesh.Primitive.POINTS).stream()
                .map(primitive -> (int) scene.count(primitive))
                .toList();
    }

    /** Returns the position of every corner of every primitive, in order. */
    public static List<Vec3> corners(Scene scene) {
        List<Vec3> corners = new ArrayList<>();
        for (Part part : parts(scene)) {
            for (int corner = 0; corner < part.mesh().indices().limit(); corner++) {
                corners.add(part.mesh().position(part.mesh().indices().get(corner)));
            }
        }
        return corners;
    }

    /** Returns each triangle's normal, with its area for a length. */
    public static List<Vec3> areaVectors(Scene scene) {
        List<Vec3> corners = corners(scene);
        List<Vec3> areas = new ArrayList<>();
        for (int i = 0; i < corners.size(); i += 3) {
            Vec3 first = corners.get(i);
            areas.add(corners.get(i + 1)
                    .minus(first)
                    .cross(corners.get(i + 2).minus(first))
                    .times(0.5));
        }
        return areas;
    }

    public static double area(Scene scene) {
        return areaVectors(scene).stream().mapToDouble(Vec3::length).sum();
    }

    public static float[] atCorner(Mesh mesh, Mesh.Attribute attribute, int corner) {
        float[] values = new float[attribute.size()];
        mesh.get(attribute).get(values.length * mesh.indices().get(corner), values);
        return values;
    }
}
