package dev.mirante.core.edges;

import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The triangles of one or more meshes as one surface: welded vertices, faces, and edges that know their faces.
 * Triangles of no area and repeated ones are left out, T-junctions are closed, and nothing depends on winding. Threads
 * may share a topology.
 */
public final class Topology {
    private static final MeshCache<Topology> CACHE = new MeshCache<>(Topology::new, Topology::moved);

    private final Vec3 origin;
    private final double[] positions;
    private final int[] corners;
    private final int[] sources;
    private final BitSet diagonals;
    private final BitSet repeated;
    private final EdgeTable table;
    private final boolean open;
    private final int[] windings;

    /** The vertex that each of the meshes' vertices became, or none if seams were mended, which depends on positions. */
    private final int[] welded;

    private volatile @Nullable Shells shells;
    private volatile int @Nullable [] polygonEdges;
    private volatile @Nullable Outline lastOutline;

    private Topology(List<Mesh> meshes) {
        origin = meshes.get(0).origin();
        Faces faces = Faces.weld(meshes, origin);
        table = Seams.close(faces);
        open = table.openSides().length > 0;
        positions = faces.positions;
        corners = Arrays.copyOf(faces.corners, 3 * faces.count);
        sources = Arrays.copyOf(faces.sources, faces.count);
        diagonals = faces.diagonals;
        repeated = faces.repeated;
        windings = faces.windings;
        welded = faces.mended ? new int[0] : faces.welded;
    }

    private Topology(Topology earlier, double[] positions) {
        this.positions = positions;
        origin = earlier.origin;
        table = earlier.table;
        open = earlier.open;
        corners = earlier.corners;
        sources = earlier.sources;
        diagonals = earlier.diagonals;
        repeated = earlier.repeated;
        windings = earlier.windings;
        welded = earlier.welded;
        polygonEdges = earlier.polygonEdges;
    }

    /** Keeps the faces and edges if the same vertices still coincide and the same triangles have an area. */
    private Topology moved(List<Mesh> meshes) {
        double[] places = welded.length == 0 ? null : Welding.move(meshes, origin, welded, vertexCount());
        if (places != null) {
            Topology moved = new Topology(this, places);
            if (Welding.keepsFaces(meshes, welded, moved)) {
                return moved;
            }
        }
        return new Topology(meshes);
    }

    /** Returns the topology of some triangle meshes in one space. It dies with the first of them. */
    public static Topology of(List<Mesh> meshes) {
        return CACHE.get(meshes);
    }

    /** Returns the point of object space from which positions count: the first mesh's origin. */
    public Vec3 origin() {
        return origin;
    }

    /** Returns x, y and z of each welded vertex. */
    public double[] positions() {
        return positions;
    }

    public Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    /** Returns the three vertices of each face, wound as in its mesh. */
    public int[] corners() {
        return corners;
    }

    public int faceCount() {
        return sources.length;
    }

    /** Returns the triangle that a face came from, counting through the meshes one after another. */
    public int sourceOf(int face) {
        return sources[face];
    }

    /** Returns whether the meshes have a face more than once. */
    public boolean isRepeated(int face) {
        return repeated.get(face);
    }

    /** Returns how many more of the meshes' triangles are wound like a face than against it. */
    int winding(int face) {
        return windings[face];
    }

    /** Returns whether another topology has just the same vertices and faces. */
    public boolean hasFacesOf(Topology other) {
        return Arrays.equals(positions, other.positions)
                && Arrays.equals(corners, other.corners)
                && diagonals.equals(other.diagonals);
    }

    /** Returns the bodies and cavities. */
    public Shells shells() {
        Shells found = shells;
        if (found == null) {
            found = new Shells(this);
            shells = found;
        }
        return found;
    }

    /** Works out for each side the one across its edge, or -1 unless just two faces meet there. */
    public int[] sidesAcross() {
        int[] across = new int[corners.length];
        Arrays.fill(across, -1);
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (faceCount(edge) == 2) {
                across[side(edge, 0)] = side(edge, 1);
                across[side(edge, 1)] = side(edge, 0);
            }
        }
        return across;
    }

    /** Returns whether any edge is a boundary. */
    public boolean isOpen() {
        return open;
    }

    public int edgeCount() {
        return table.count();
    }

    /** Returns the vertex at which an edge starts. */
    public int from(int edge) {
        return corners[side(edge, 0)];
    }

    /** Returns the vertex at which an edge ends. */
    public int to(int edge) {
        return corners[Faces.next(side(edge, 0))];
    }

    /** Returns how many faces meet in an edge: one on a boundary, and more than two where the surface branches. */
    public int faceCount(int edge) {
        return table.starts[edge + 1] - table.starts[edge];
    }

    /** Returns one of an edge's faces. */
    public int face(int edge, int which) {
        return side(edge, which) / 3;
    }

    /** Returns the corner of one of an edge's faces that is not on the edge. */
    public int opposite(int edge, int which) {
        return corners[Faces.previous(side(edge, which))];
    }

    /** Returns whether one of an edge's faces runs along it from start to end, as the first one does. */
    public boolean runsForward(int edge, int which) {
        return corners[side(edge, which)] == from(edge);
    }

    /** Returns whether an edge only divides a polygon. */
    public boolean isDiagonal(int edge) {
        for (int which = 0; which < faceCount(edge); which++) {
            if (!diagonals.get(side(edge, which))) {
                return false;
            }
        }
        return faceCount(edge) > 1;
    }

    /** Returns the edges of a wireframe: all but the diagonals. */
    public int[] polygonEdges() {
        int[] edges = polygonEdges;
        if (edges == null) {
            edges = IntStream.range(0, edgeCount())
                    .filter(edge -> !isDiagonal(edge))
                    .toArray();
            polygonEdges = edges;
        }
        return edges;
    }

    /** Returns the outline under a transform, which matters only if it changes angles. The last one is kept. */
    public Outline outline(Angle creaseAngle, Affine transform) {
        Outline outline = lastOutline;
        if (outline == null || !outline.serves(creaseAngle, transform)) {
            outline = new Outline(this, creaseAngle, transform);
            lastOutline = outline;
        }
        return outline;
    }

    /** Returns the place in {@link #corners} from which one of an edge's faces runs along it to its next corner. */
    public int side(int edge, int which) {
        return table.sides[table.starts[edge] + which];
    }
}
