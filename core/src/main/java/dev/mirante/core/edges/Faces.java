package dev.mirante.core.edges;

import dev.mirante.core.scene.Mesh;
import dev.mirante.geometry.PointSet;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Triangles on welded vertices, while a topology is being built. Side {@code 3f + k} starts at corner k of face f. */
final class Faces {
    /** A triangle this low, as a share of its coordinates, is a line as far as floats can tell. */
    private static final double FLOAT_NOISE = 0x1p-22;

    final double[] positions;
    final BitSet diagonals = new BitSet();
    /** The faces that stand for more than one triangle. */
    final BitSet repeated = new BitSet();

    int[] corners;
    /** Each face's place among the triangles of all the meshes. */
    int[] sources;

    /** For each face, how many more of its triangles are wound like it than against it. */
    int[] windings;

    /** The vertex that each of the meshes' vertices became. */
    int[] welded = {};

    int count;

    /** Whether near vertices were merged or faces split. */
    boolean mended;

    private Faces(double[] positions, int capacity) {
        this.positions = positions;
        corners = new int[3 * capacity];
        sources = new int[capacity];
        windings = new int[capacity];
        Arrays.fill(windings, 1);
    }

    /** Gathers the triangles of some meshes, with one vertex for each position, counted from an origin. */
    static Faces weld(List<Mesh> meshes, Vec3 origin) {
        PointSet points =
                new PointSet(meshes.stream().mapToInt(Mesh::vertexCount).sum() / 4);
        int[][] welded = new int[meshes.size()][];
        Arrays.setAll(welded, m -> weld(meshes.get(m), origin, points));
        Faces faces = new Faces(
                points.toArray(), meshes.stream().mapToInt(Mesh::primitiveCount).sum());
        for (int m = 0; m < welded.length; m++) {
            Mesh mesh = meshes.get(m);
            IntBuffer indices = mesh.indices();
            for (int side = 0; side < indices.limit(); side++) {
                Pace.check(side);
                faces.corners[3 * faces.count + side] = welded[m][indices.get(side)];
                if (mesh.isDiagonal(side)) {
                    faces.diagonals.set(3 * faces.count + side);
                }
            }
            faces.count += mesh.primitiveCount();
        }
        Arrays.setAll(faces.sources, face -> face);
        faces.welded = welded.length == 1
                ? welded[0]
                : Arrays.stream(welded).flatMapToInt(Arrays::stream).toArray();
        return faces;
    }

    static int[] weld(Mesh mesh, Vec3 origin, PointSet points) {
        FloatBuffer p = mesh.get(Mesh.Attribute.POSITION);
        Vec3 shift = mesh.origin().minus(origin);
        int[] welded = new int[mesh.vertexCount()];
        for (int v = 0; v < welded.length; v++) {
            Pace.check(v);
            welded[v] =
                    points.add(shift.x() + p.get(3 * v), shift.y() + p.get(3 * v + 1), shift.z() + p.get(3 * v + 2));
        }
        return welded;
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    int vertexCount() {
        return positions.length / 3;
    }

    Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** Leaves out the faces that have no area, and those that repeat another in either winding. */
    void dropDegenerateAndRepeated() {
        PointSet seen = new PointSet(count);
        int kept = 0;
        for (int face = 0; face < count; face++) {
            Pace.check(face);
            int a = corners[3 * face];
            int b = corners[3 * face + 1];
            int c = corners[3 * face + 2];
            int low = Math.min(a, Math.min(b, c));
            int high = Math.max(a, Math.max(b, c));
            if (!hasArea(position(a), position(b), position(c))) {
                continue;
            }
            int first = seen.add(low, a ^ b ^ c ^ low ^ high, high);
            if (first == kept) {
                move(face, kept++);
            } else {
                repeated.set(first);
                int like = corners[3 * first] == a ? 0 : corners[3 * first + 1] == a ? 1 : 2;
                windings[first] += corners[next(3 * first + like)] == b ? windings[face] : -windings[face];
            }
        }
        count = kept;
    }

    static boolean hasArea(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 u = b.minus(a);
        Vec3 v = c.minus(a);
        Vec3 w = v.minus(u);
        Vec3 normal = u.cross(v);
        double longest2 = Math.max(u.dot(u), Math.max(v.dot(v), w.dot(w)));
        double noise2 = Math.min(FLOAT_NOISE * FLOAT_NOISE * (a.dot(a) + longest2), 1e-6 * longest2);
        return normal.dot(normal) > noise2 * longest2;
    }

    private void move(int from, int to) {
        if (from == to) {
            return;
        }
        sources[to] = sources[from];
        windings[to] = windings[from];
        repeated.set(to, repeated.get(from));
        for (int k = 0; k < 3; k++) {
            corners[3 * to + k] = corners[3 * from + k];
            diagonals.set(3 * to + k, diagonals.get(3 * from + k));
        }
    }

    /** Divides a face at a vertex on one of its sides. The side keeps its number for the part beyond the vertex. */
    void split(int side, int vertex) {
        if (count == sources.length) {
            sources = Arrays.copyOf(sources, count + count / 2 + 1);
            corners = Arrays.copyOf(corners, 3 * sources.length);
            windings = Arrays.copyOf(windings, sources.length);
        }
        mended = true;
        int added = 3 * count;
        repeated.set(count, repeated.get(side / 3));
        windings[count] = windings[side / 3];
        sources[count++] = sources[side / 3];
        corners[added] = corners[side];
        corners[added + 1] = vertex;
        corners[added + 2] = corners[previous(side)];
        diagonals.set(added, diagonals.get(side));
        diagonals.set(added + 1);
        diagonals.set(added + 2, diagonals.get(previous(side)));
        corners[side] = vertex;
        diagonals.set(previous(side));
    }
}
