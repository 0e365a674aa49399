package dev.mirante.core.edges;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.geometry.PointSet;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks whether what was welded still holds after the vertices of some meshes have moved. */
final class Welding {
    private Welding() {}

    /** Returns the new places of the welded vertices, or null if some that were one have parted or others have met. */
    static double @Nullable [] move(List<Mesh> meshes, Vec3 origin, int[] welded, int vertexCount) {
        PointSet points = new PointSet(vertexCount);
        int at = 0;
        for (Mesh mesh : meshes) {
            int[] now = Faces.weld(mesh, origin, points);
            if (!Arrays.equals(now, 0, now.length, welded, at, at + now.length)) {
                return null;
            }
            at += now.length;
        }
        return points.toArray();
    }

    /** Returns whether a topology's faces still have an area, and the triangles that it left out have gained none. */
    static boolean keepsFaces(List<Mesh> meshes, int[] welded, Topology topology) {
        int face = 0;
        int triangle = 0;
        int firstVertex = 0;
        for (Mesh mesh : meshes) {
            int[] indices = MeshArrays.indices(mesh);
            for (int at = 0; at < indices.length; at += 3, triangle++) {
                Pace.check(triangle);
                boolean kept = face < topology.faceCount() && topology.sourceOf(face) == triangle;
                Vec3 a = topology.position(welded[firstVertex + indices[at]]);
                Vec3 b = topology.position(welded[firstVertex + indices[at + 1]]);
                Vec3 c = topology.position(welded[firstVertex + indices[at + 2]]);
                if (kept != Faces.hasArea(a, b, c)) {
                    return false;
                }
                face += kept ? 1 : 0;
            }
            firstVertex += mesh.vertexCount();
        }
        return true;
    }
}
