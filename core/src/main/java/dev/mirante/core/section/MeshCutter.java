package dev.mirante.core.section;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.geometry.PointSet;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts one mesh by one plane. New vertices take every attribute from the ends of their edge. */
final class MeshCutter {
    private final Mesh mesh;
    private final double[] heights;
    /** The new mesh's vertices, each as the kept and the lost end of an edge, or as one old vertex twice. */
    private final PointSet vertices;

    private final BitSet diagonals = new BitSet();
    private final int[] polygon = new int[4];
    private final boolean[] polygonDiagonals = new boolean[4];
    private final int[] indices;
    private int size;
    private final Map<Attribute, Long> revisions = new EnumMap<>(Attribute.class);
    private @Nullable Mesh result;

    private MeshCutter(Mesh mesh, Blade blade) {
        this.mesh = mesh;
        FloatBuffer p = mesh.get(Attribute.POSITION);
        heights = new double[mesh.vertexCount()];
        for (int v = 0; v < heights.length; v++) {
            Pace.check(v);
            heights[v] = blade.height(mesh.origin(), new Vec3(p.get(3 * v), p.get(3 * v + 1), p.get(3 * v + 2)));
        }
        vertices = new PointSet(mesh.vertexCount() / 2);
        indices = new int[2 * mesh.indices().limit()];
    }

    /**
     * Returns the part on the kept side. Triangles in the plane are kept, unless a cap is to stand for them. If that is a new
     * mesh, its cutter is added to a list.
     */
    static Mesh cut(Mesh mesh, Blade blade, boolean dropFlushFaces, List<MeshCutter> cutters) {
        MeshCutter cutter = new MeshCutter(mesh, blade);
        if (Arrays.stream(cutter.heights).allMatch(height -> height > 0 || (height == 0 && !dropFlushFaces))) {
            return mesh;
        }
        IntBuffer old = mesh.indices();
        for (int at = 0; at < old.limit(); at += mesh.primitive().vertexCount()) {
            Pace.check(at);
            switch (mesh.primitive()) {
                case POINTS -> cutter.keepPoint(old.get(at));
                case LINES -> cutter.cutLine(old.get(at), old.get(at + 1));
                case TRIANGLES -> cutter.cutTriangle(old, at, dropFlushFaces);
            }
        }
        cutters.add(cutter);
        return cutter.build();
    }

    /** Brings the new mesh up to date with attributes of the old one, whose positions have not changed. */
    void refresh() {
        for (Attribute attribute : Attribute.values()) {
            if (result != null && mesh.revision(attribute) != revisions.getOrDefault(attribute, 0L)) {
                result.update(attribute, interpolate(attribute, vertices.toArray()));
                revisions.put(attribute, mesh.revision(attribute));
            }
        }
    }

    private void keepPoint(int vertex) {
        if (heights[vertex] >= 0) {
            indices[size++] = kept(vertex);
        }
    }

    private void cutLine(int a, int b) {
        if (Math.min(heights[a], heights[b]) >= 0 || Math.max(heights[a], heights[b]) > 0) {
            indices[size++] = heights[a] >= 0 ? kept(a) : crossing(b, a);
            indices[size++] = heights[b] >= 0 ? kept(b) : crossing(a, b);
        }
    }

    private void cutTriangle(IntBuffer old, int first, boolean dropFlushFaces) {
        double a = heights[old.get(first)];
        double b = heights[old.get(first + 1)];
        double c = heights[old.get(first + 2)];
        boolean flush = a == 0 && b == 0 && c == 0;
        if (flush ? dropFlushFaces : Math.max(a, Math.max(b, c)) <= 0) {
            return;
        }
        int corners = 0;
        for (int k = 0; k < 3; k++) {
            int from = old.get(first + k);
            int to = old.get(first + (k + 1) % 3);
            boolean diagonal = mesh.isDiagonal(first + k);
            if (heights[from] >= 0) {
                polygonDiagonals[corners] = diagonal && (heights[from] > 0 || heights[to] >= 0);
                polygon[corners++] = kept(from);
            }
            if (heights[from] > 0 ? heights[to] < 0 : heights[from] < 0 && heights[to] > 0) {
                polygonDiagonals[corners] = diagonal && heights[to] > 0;
                polygon[corners++] = heights[from] > 0 ? crossing(from, to) : crossing(to, from);
            }
        }
        addFan(corners);
    }

    private void addFan(int corners) {
        for (int k = 2; k < corners; k++) {
            diagonals.set(size, k > 2 || polygonDiagonals[0]);
            diagonals.set(size + 1, polygonDiagonals[k - 1]);
            diagonals.set(size + 2, k < corners - 1 || polygonDiagonals[k]);
            indices[size++] = polygon[0];
            indices[size++] = polygon[k - 1];
            indices[size++] = polygon[k];
        }
    }

    private int kept(int vertex) {
        return vertices.add(vertex, vertex, 0);
    }

    /** Always measured from the kept end, so that the faces of an edge and the cap all get the same point. */
    private int crossing(int kept, int lost) {
        return vertices.add(kept, lost, 0);
    }

    private Mesh build() {
        Mesh.Builder builder = Mesh.builder(mesh.primitive())
                .origin(mesh.origin())
                .indices(Arrays.copyOf(indices, size))
                .diagonals(diagonals);
        double[] ends = vertices.toArray();
        for (Attribute attribute : Attribute.values()) {
            if (mesh.has(attribute)) {
                builder.wrap(attribute, interpolate(attribute, ends));
                revisions.put(attribute, mesh.revision(attribute));
            }
        }
        result = builder.build();
        return result;
    }

    /** Normals are left as long as they come out, since a renderer then blends them just as on the whole triangle. */
    private float[] interpolate(Attribute attribute, double[] ends) {
        FloatBuffer old = mesh.get(attribute);
        int width = attribute.size();
        float[] values = new float[width * vertices.size()];
        for (int v = 0; v < vertices.size(); v++) {
            Pace.check(v);
            int kept = (int) ends[3 * v];
            int lost = (int) ends[3 * v + 1];
            double share = kept == lost ? 0 : heights[kept] / (heights[kept] - heights[lost]);
            for (int i = 0; i < width; i++) {
                double start = old.get(width * kept + i);
                values[width * v + i] = (float) (start + share * (old.get(width * lost + i) - start));
            }
        }
        return values;
    }
}
