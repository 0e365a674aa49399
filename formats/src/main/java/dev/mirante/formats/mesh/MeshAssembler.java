package dev.mirante.formats.mesh;

import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Makes a mesh of each part's corners, in which corners that agree in everything share a vertex. */
final class MeshAssembler {
    /** How many vertices at one position are tried. Beyond that a repeat costs less than the search. */
    private static final int LONGEST_SEARCH = 16;

    private final Geometry geometry;
    private final Primitives primitives;
    private final Corners corners;
    private final Vec3 modelOrigin;

    /** For each vertex of the mesh at hand, a corner that has it, and the vertex before it at the same position. */
    private final Ints cornerOf = new Ints();

    private final Ints previous = new Ints();
    private int[] latestAt = {};

    MeshAssembler(Geometry geometry, Primitives primitives, Vec3 modelOrigin) {
        this.geometry = geometry;
        this.primitives = primitives;
        this.modelOrigin = modelOrigin;
        corners = primitives.corners;
    }

    void addTo(List<List<Mesh>> meshesByPart) {
        List<Ints> ranges = primitives.parts.rangesByValue(meshesByPart.size(), corners.size());
        for (int part = 0; part < ranges.size(); part++) {
            int count = cornerCount(ranges.get(part));
            if (count > 0) {
                meshesByPart.get(part).add(isReadyMade(count) ? asItIs() : assemble(ranges.get(part), count));
            }
        }
    }

    private static int cornerCount(Ints ranges) {
        int count = 0;
        for (int i = 0; i < ranges.size(); i += 2) {
            count += ranges.get(i + 1) - ranges.get(i);
        }
        return count;
    }

    /** Scans and point clouds are one mesh whose vertices are the file's positions, and need no second copy. */
    private boolean isReadyMade(int count) {
        int positions = geometry.positions.count();
        if (count < corners.size() || count < positions || corners.namesRows()) {
            return false;
        }
        for (Table table : tables()) {
            if (table.isBoundToPositions() && table.count() != positions) {
                return false;
            }
        }
        return true;
    }

    private Mesh asItIs() {
        Mesh.Builder mesh = Mesh.builder(primitives.kind).origin(modelOrigin).diagonals(primitives.diagonals);
        mesh.wrapIndices(corners.positions.array());
        mesh.wrap(Mesh.Attribute.POSITION, geometry.positions.from(modelOrigin, null));
        for (Table table : tables()) {
            if (table.isBoundToPositions()) {
                mesh.wrap(table.attribute, table.values());
            }
        }
        return mesh.build();
    }

    private Mesh assemble(Ints ranges, int count) {
        if (latestAt.length == 0) {
            latestAt = new int[geometry.positions.count()];
            Arrays.fill(latestAt, Ints.NONE);
        }
        cornerOf.clear();
        previous.clear();
        int[] indices = new int[count];
        BitSet diagonals = new BitSet();
        for (int i = 0, at = 0; i < ranges.size(); i += 2) {
            for (int corner = ranges.get(i); corner < ranges.get(i + 1); corner++, at++) {
                Limit.checkTime(corner);
                indices[at] = vertexFor(corner);
                if (primitives.diagonals.get(corner)) {
                    diagonals.set(at);
                }
            }
        }
        Mesh.Builder mesh = Mesh.builder(primitives.kind).diagonals(diagonals);
        mesh.wrapIndices(indices);
        setVertices(mesh);
        return mesh.build();
    }

    private int vertexFor(int corner) {
        int position = corners.positions.get(corner);
        int vertex = latestAt[position];
        for (int tries = 0; vertex != Ints.NONE && tries < LONGEST_SEARCH; tries++) {
            if (agree(corner, cornerOf.get(vertex))) {
                return vertex;
            }
            vertex = previous.get(vertex);
        }
        previous.add(latestAt[position]);
        latestAt[position] = cornerOf.size();
        cornerOf.add(corner);
        return latestAt[position];
    }

    private boolean agree(int a, int b) {
        return corners.normals.get(a) == corners.normals.get(b)
                && corners.uvs.get(a) == corners.uvs.get(b)
                && corners.colors.get(a) == corners.colors.get(b);
    }

    private void setVertices(Mesh.Builder mesh) {
        int[] positions = new int[cornerOf.size()];
        for (int vertex = 0; vertex < positions.length; vertex++) {
            Limit.checkTime(vertex);
            positions[vertex] = corners.positions.get(cornerOf.get(vertex));
            latestAt[positions[vertex]] = Ints.NONE;
        }
        Vec3 origin = Origins.ofPart(Origins.bounds(geometry.positions, positions), modelOrigin);
        mesh.origin(origin).wrap(Mesh.Attribute.POSITION, geometry.positions.from(origin, positions));
        for (Table table : tables()) {
            float[] values = table.count() == 0 ? null : table.gather(rows(table, positions));
            if (values != null) {
                mesh.wrap(table.attribute, values);
            }
        }
    }

    private int[] rows(Table table, int[] positions) {
        Ints named = table == geometry.normals ? corners.normals : table == geometry.uvs ? corners.uvs : corners.colors;
        int[] rows = new int[positions.length];
        for (int vertex = 0; vertex < rows.length; vertex++) {
            Limit.checkTime(vertex);
            rows[vertex] = table.rowOf(named.get(cornerOf.get(vertex)), positions[vertex]);
        }
        return rows;
    }

    /** Lines and points are not lit, so their normals would only take up room. */
    private List<Table> tables() {
        return primitives.kind == Mesh.Primitive.TRIANGLES
                ? List.of(geometry.normals, geometry.uvs, geometry.colors)
                : List.of(geometry.uvs, geometry.colors);
    }
}
