package dev.mirante.formats.gltf;

import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec3;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Brings a file's normals and tangents to unit length: quantized ones are not, and some are zero or NaN. */
final class Normals {
    private static final double TOLERANCE = 1e-5;

    private Normals() {}

    /** Returns unit normals, in the same array if they all are. One with no direction takes that of its faces. */
    static float[] mended(float[] given, float[] positions, int[] triangles) {
        float[] normals = given;
        BitSet lost = new BitSet();
        for (int vertex = 0; 3 * vertex < given.length; vertex++) {
            if (vertex % 0x10000 == 0) {
                Cancellation.check();
            }
            Vec3 normal = get(given, vertex);
            double length = Math.sqrt(normal.dot(normal));
            if (!(Math.abs(length - 1) <= TOLERANCE)) {
                normals = normals == given ? given.clone() : normals;
                lost.set(vertex, !(length > 0 && Double.isFinite(length)));
                set(normals, vertex, normal.times(1 / length));
            }
        }
        if (!lost.isEmpty()) {
            takeFromFaces(normals, lost, positions, triangles);
        }
        return normals;
    }

    /**
     * Returns unit tangents with a w of 1 or -1, in the same array if they all are. One with no direction across its
     * normal gets any. If none has one, as where an exporter only made room for them, there are none.
     */
    static float @Nullable [] mendedTangents(float[] given, float[] normals) {
        float[] tangents = given;
        boolean any = false;
        for (int at = 0; at < given.length; at += 4) {
            Vec3 tangent = new Vec3(given[at], given[at + 1], given[at + 2]);
            Vec3 normal = get(normals, at / 4);
            Vec3 across = normal.cross(tangent);
            boolean usable = tangent.isFinite() && across.dot(across) > 0;
            any |= usable;
            if (!usable || Math.abs(tangent.dot(tangent) - 1) > 2 * TOLERANCE || Math.abs(given[at + 3]) != 1) {
                Vec3 unit = (usable ? tangent : normal.perpendicular()).normalized();
                tangents = tangents == given ? given.clone() : tangents;
                tangents[at] = (float) unit.x();
                tangents[at + 1] = (float) unit.y();
                tangents[at + 2] = (float) unit.z();
                tangents[at + 3] = given[at + 3] < 0 ? -1 : 1;
            }
        }
        return any ? tangents : null;
    }

    private static void takeFromFaces(float[] normals, BitSet lost, float[] positions, int[] triangles) {
        for (int vertex = lost.nextSetBit(0); vertex >= 0; vertex = lost.nextSetBit(vertex + 1)) {
            set(normals, vertex, Vec3.ZERO);
        }
        for (int corner = 0; corner < triangles.length; corner++) {
            int vertex = triangles[corner];
            if (lost.get(vertex)) {
                int first = corner - corner % 3;
                Vec3 a = get(positions, triangles[first]);
                Vec3 b = get(positions, triangles[first + 1]);
                Vec3 c = get(positions, triangles[first + 2]);
                set(normals, vertex, get(normals, vertex).plus(unit(b.minus(a).cross(c.minus(a)), Vec3.ZERO)));
            }
        }
        for (int vertex = lost.nextSetBit(0); vertex >= 0; vertex = lost.nextSetBit(vertex + 1)) {
            set(normals, vertex, unit(get(normals, vertex), Vec3.Z));
        }
    }

    private static Vec3 unit(Vec3 v, Vec3 otherwise) {
        return v.length() > 0 ? v.normalized() : otherwise;
    }

    static Vec3 get(float[] vectors, int index) {
        return new Vec3(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    private static void set(float[] vectors, int index, Vec3 v) {
        vectors[3 * index] = (float) v.x();
        vectors[3 * index + 1] = (float) v.y();
        vectors[3 * index + 2] = (float) v.z();
    }
}
