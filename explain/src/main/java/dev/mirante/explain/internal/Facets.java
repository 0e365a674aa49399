package dev.mirante.explain.internal;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A small model as a textbook has it: distinct vertices in the world, the edges at which its surface bends or ends, and
 * triangles to hide them. It is a copy, which later changes to the scene do not reach.
 */
public final class Facets {
    /** Most triangles, segments and points. Every one of them is clipped and drawn anew in each figure. */
    public static final int MOST = 50_000;

    /** The sine of the least bend that makes an edge: half a degree. */
    private static final double LEAST_BEND = 0.0087;

    /** Two vertices, the lower number first. */
    public record Edge(int from, int to) {
        public static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    private final List<Vec3> vertices = new ArrayList<>();
    private final Map<Vec3, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> triangles = new ArrayList<>();
    private final Set<Edge> edges = new LinkedHashSet<>();
    private final Set<Edge> segments = new LinkedHashSet<>();
    private final Set<Integer> dots = new LinkedHashSet<>();

    public Facets(Scene scene) {
        long count = 0;
        for (Mesh.Primitive primitive : Mesh.Primitive.values()) {
            count += scene.count(primitive);
        }
        if (count > MOST) {
            throw new IllegalArgumentException("the model is too large to follow step by step: it has " + count
                    + " triangles, segments and points, and " + MOST + " is the most");
        }
        Map<Edge, List<Vec3>> normals = new LinkedHashMap<>();
        new SceneWalker()
                .walk(scene, Mat4.IDENTITY, (id, part, transform) -> add(part.mesh(), transform.toMat4(), normals));
        normals.forEach((edge, around) -> {
            if (around.size() == 1
                    || around.stream().anyMatch(n -> n.cross(around.get(0)).length() > LEAST_BEND)) {
                edges.add(edge);
            }
        });
        edges.addAll(segments);
    }

    public List<Vec3> vertices() {
        return vertices;
    }

    /** Returns the three vertices of each triangle. */
    public List<List<Integer>> triangles() {
        return triangles;
    }

    /** Returns all edges, the model's own segments included. */
    public Set<Edge> edges() {
        return edges;
    }

    public Set<Edge> segments() {
        return segments;
    }

    /** Returns the vertices that the model shows as points. */
    public Set<Integer> dots() {
        return dots;
    }

    private void add(Mesh mesh, Mat4 worldFromMesh, Map<Edge, List<Vec3>> normals) {
        IntBuffer indices = mesh.indices();
        int size = mesh.primitive().vertexCount();
        Map<Integer, Integer> welded = new HashMap<>();
        for (int vertex : IntStream.range(0, indices.limit())
                .map(indices::get)
                .sorted()
                .distinct()
                .toArray()) {
            Cancellation.check();
            welded.put(vertex, numberOf(worldFromMesh.transformPoint(asWritten(mesh, vertex))));
        }
        for (int at = 0; at < indices.limit(); at += size) {
            List<Integer> corners = new ArrayList<>();
            for (int k = 0; k < size; k++) {
                corners.add(welded.get(indices.get(at + k)));
            }
            switch (mesh.primitive()) {
                case POINTS -> dots.add(corners.get(0));
                case LINES -> segments.add(Edge.of(corners.get(0), corners.get(1)));
                case TRIANGLES -> addTriangle(corners, mesh, at, normals);
            }
        }
    }

    private void addTriangle(List<Integer> corners, Mesh mesh, int firstSide, Map<Edge, List<Vec3>> normals) {
        Vec3 a = vertices.get(corners.get(0));
        Vec3 normal = vertices.get(corners.get(1))
                .minus(a)
                .cross(vertices.get(corners.get(2)).minus(a));
        if (!(normal.length() > 0 && normal.isFinite())) {
            return;
        }
        triangles.add(List.copyOf(corners));
        for (int k = 0; k < 3; k++) {
            if (!mesh.isDiagonal(firstSide + k)) {
                normals.computeIfAbsent(Edge.of(corners.get(k), corners.get((k + 1) % 3)), edge -> new ArrayList<>())
                        .add(normal.normalized());
            }
        }
    }

    private int numberOf(Vec3 position) {
        return numbers.computeIfAbsent(position, added -> {
            vertices.add(added);
            return vertices.size() - 1;
        });
    }

    /** A float stands for the shortest decimal that gives it, so that a file's 0.1 is 0.1 and not 0.10000000149. */
    private static Vec3 asWritten(Mesh mesh, int vertex) {
        FloatBuffer positions = mesh.get(Mesh.Attribute.POSITION);
        double[] xyz = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            xyz[axis] = Double.parseDouble(Float.toString(positions.get(3 * vertex + axis)));
        }
        return mesh.origin().plus(new Vec3(xyz[0], xyz[1], xyz[2]));
    }
}
