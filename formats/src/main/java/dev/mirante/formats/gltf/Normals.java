package dev.mirante.formats.gltf;

import dev.mirante.math.Vec3;
import java.util.BitSet;

/** Brings a file's normals to unit length: quantized, morphed and skinned ones are not, and some are zero or NaN. */
final class Normals {
    private static final double TOLERANCE = 1e-5;

    private Normals() {}

    /** Returns unit normals, in the same array if they all are. One with no direction takes that of its faces. */
    static float[] mended(float[] given, float[] positions, int[] triangles) {
        float[] normals = given;
        BitSet lost = new BitSet();
        for (int vertex = 0; 3 * vertex < given.length; vertex++) {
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

    static void set(float[] vectors, int index, Vec3 v) {
        vectors[3 * index] = (float) v.x();
        vectors[3 * index + 1] = (float) v.y();
        vectors[3 * index + 2] = (float) v.z();
    }
}
