package dev.mirante.raster.tiled;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec3;
import java.util.Arrays;

/** Groups a mesh's primitives by halving space until few are left in a cell, as their Morton codes say. */
final class ClusterBuilder {
    private static final int BITS_PER_AXIS = 10;

    private final Mesh mesh;
    private final int[] indices;
    private final int cornerCount;

    /** Each primitive's Morton code in the upper half, and its number in the lower. */
    private final long[] keys;

    private int[] starts = new int[16];
    private int count;

    ClusterBuilder(Mesh mesh) {
        this.mesh = mesh;
        indices = MeshArrays.indices(mesh);
        cornerCount = mesh.primitive().vertexCount();
        keys = new long[mesh.primitiveCount()];
    }

    void buildInto(Clusters clusters) {
        computeKeys();
        split(0, keys.length, new long[keys.length]);
        addStart(keys.length);
        clusters.firstPrimitive = Arrays.copyOf(starts, count);
        clusters.primitives = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            clusters.primitives[i] = (int) keys[i];
        }
        listVertices(clusters);
    }

    private void computeKeys() {
        float[] p = MeshArrays.values(mesh, Mesh.Attribute.POSITION);
        Vec3 min = mesh.bounds().min().minus(mesh.origin());
        Vec3 size = mesh.bounds().size();
        double cellsPerUnit = (1 << BITS_PER_AXIS) / Math.max(size.x(), Math.max(size.y(), size.z()));
        for (int i = 0; i < keys.length; i++) {
            int a = 3 * indices[cornerCount * i];
            int b = 3 * indices[cornerCount * i + (cornerCount >> 1)];
            int c = 3 * indices[cornerCount * i + cornerCount - 1];
            long code = spread(((p[a] + p[b] + p[c]) / 3 - min.x()) * cellsPerUnit)
                    | (spread(((p[a + 1] + p[b + 1] + p[c + 1]) / 3 - min.y()) * cellsPerUnit) << 1)
                    | (spread(((p[a + 2] + p[b + 2] + p[c + 2]) / 3 - min.z()) * cellsPerUnit) << 2);
            keys[i] = (code << 32) | i;
        }
    }

    /** Puts two zeros between the bits of a cell's number. */
    private static long spread(double cell) {
        int bits = Math.max(0, Math.min((1 << BITS_PER_AXIS) - 1, (int) cell));
        bits = (bits | (bits << 16)) & 0x030000FF;
        bits = (bits | (bits << 8)) & 0x0300F00F;
        bits = (bits | (bits << 4)) & 0x030C30C3;
        return (bits | (bits << 2)) & 0x09249249;
    }

    /** Splits at the highest bit in which keys differ. Within one cell, that is a bit of the primitives' numbers. */
    private void split(int from, int to, long[] spare) {
        if (to - from <= Clusters.MOST_PRIMITIVES) {
            addStart(from);
            return;
        }
        if (to - from > 1 << 14) {
            Cancellation.check();
        }
        long differing = 0;
        for (int i = from; i < to; i++) {
            differing |= keys[i] ^ keys[from];
        }
        int middle = partition(from, to, 63 - Long.numberOfLeadingZeros(differing), spare);
        split(from, middle, spare);
        split(middle, to, spare);
    }

    /** Moves the keys that have a bit behind the others, both in their old order, and returns where they begin. */
    private int partition(int from, int to, int bit, long[] spare) {
        int low = from;
        int high = 0;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            int set = (int) (key >>> bit) & 1;
            keys[low] = key;
            spare[high] = key;
            low += 1 - set;
            high += set;
        }
        System.arraycopy(spare, 0, keys, low, high);
        return low;
    }

    private void addStart(int start) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
        }
        starts[count++] = start;
    }

    private void listVertices(Clusters clusters) {
        char[] corners = new char[indices.length];
        int[] firstVertex = new int[count];
        // Where each of the mesh's vertices was last listed, plus one.
        int[] listedAt = new int[mesh.vertexCount()];
        int[] vertices = new int[Math.min(indices.length, 2 * mesh.vertexCount())];
        int listed = 0;
        for (int cluster = 0; cluster + 1 < count; cluster++) {
            int first = listed;
            for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
                for (int corner = 0; corner < cornerCount; corner++) {
                    int vertex = indices[cornerCount * clusters.primitives[i] + corner];
                    if (listedAt[vertex] <= first) {
                        vertices = listed < vertices.length ? vertices : Arrays.copyOf(vertices, indices.length);
                        vertices[listed++] = vertex;
                        listedAt[vertex] = listed;
                    }
                    corners[cornerCount * i + corner] = (char) (listedAt[vertex] - 1 - first);
                }
            }
            firstVertex[cluster + 1] = listed;
        }
        clusters.corners = corners;
        clusters.firstVertex = firstVertex;
        clusters.vertices = listed == vertices.length ? vertices : Arrays.copyOf(vertices, listed);
    }
}
