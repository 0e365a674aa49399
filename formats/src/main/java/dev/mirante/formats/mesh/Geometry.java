package dev.mirante.formats.mesh;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a reader finds in a file, in the order in which it finds it. A face may come before its vertices, so polygons
 * are cut up and normals are made only at the end, by {@link #toMeshes}. The reader sees to it that by then every
 * position that was named exists.
 */
public final class Geometry {
    /** The smoothing group of faces that are shaded flat. */
    public static final int FLAT = 0;

    public final Positions positions = new Positions();
    public final Table normals = new Table(Mesh.Attribute.NORMAL);
    public final Table uvs = new Table(Mesh.Attribute.UV0);
    public final Table colors = new Table(Mesh.Attribute.COLOR);

    private final ModelFile file;
    private final long mostPrimitives;
    private final Primitives triangles = new Primitives(Mesh.Primitive.TRIANGLES);
    private final Primitives segments = new Primitives(Mesh.Primitive.LINES);
    private final Primitives points = new Primitives(Mesh.Primitive.POINTS);
    private final List<Primitives> all = List.of(triangles, segments, points);
    private final Runs smoothingGroups = new Runs();
    private final Set<Mesh> backed = new HashSet<>();
    private @Nullable Supplier<IntUnaryOperator> looks;
    private long primitiveCount;
    private int partCount;

    /** Starts with part 0. */
    public Geometry(ModelFile file) {
        this.file = file;
        mostPrimitives = Limit.primitives(file);
        beginPart(0);
    }

    /** Puts what follows in a part, which is numbered from 0 and may have been begun before. */
    public void beginPart(int part) {
        Limit.checkInstances(file, part + 1L);
        partCount = Math.max(partCount, part + 1);
        for (Primitives primitives : all) {
            primitives.parts.begin(primitives.corners.size(), part);
        }
    }

    /** Puts the faces that follow in a smoothing group, which is positive or {@link #FLAT}. */
    public void beginSmoothingGroup(int group) {
        smoothingGroups.begin(triangles.corners.size(), group);
    }

    /** Sets aside room for triangles, for a count that the size of the file bears out. */
    public void reserveTriangles(long count) {
        Limit.checkPrimitives(file, count);
        triangles.corners.positions.reserve((int) (3 * count));
    }

    public boolean isEmpty() {
        return primitiveCount == 0;
    }

    public void addTriangle(int a, int b, int c) {
        count(1);
        triangles.corners.add(a);
        triangles.corners.add(b);
        triangles.corners.add(c);
    }

    /** Adds a triangle, given for each corner its position, texture coordinate and normal, counted from 1 or else 0. */
    public void addTriangle(int[] numbers) {
        count(1);
        Corners corners = triangles.corners;
        for (int at = 0; at < 9; at += 3) {
            corners.setUv(corners.size(), numbers[at + 1] - 1);
            corners.setNormal(corners.size(), numbers[at + 2] - 1);
            corners.add(numbers[at] - 1);
        }
    }

    /** Adds a polygon of n corners as a fan of n - 2 triangles, which is mended later if the polygon is concave. */
    public void addPolygon(Corners polygon) {
        int size = polygon.size();
        count(Math.max(0, size - 2));
        for (int i = 1; i + 1 < size; i++) {
            Limit.checkTime(i);
            if (i > 1) {
                int side = triangles.corners.size();
                triangles.diagonals.set(side - 1, side + 1);
            }
            triangles.corners.add(polygon, 0);
            triangles.corners.add(polygon, i);
            triangles.corners.add(polygon, i + 1);
        }
    }

    public void addPolyline(Corners polyline) {
        count(Math.max(0, polyline.size() - 1));
        for (int i = 0; i + 1 < polyline.size(); i++) {
            segments.corners.add(polyline, i);
            segments.corners.add(polyline, i + 1);
        }
    }

    public void addPoints(Corners corners) {
        count(corners.size());
        for (int i = 0; i < corners.size(); i++) {
            points.corners.add(corners, i);
        }
    }

    /** Makes a point of every position. */
    public void addPointCloud() {
        count(positions.count());
        points.corners.positions.reserve(positions.count());
        for (int i = 0; i < positions.count(); i++) {
            Limit.checkTime(i);
            points.corners.add(i);
        }
    }

    /** Gives a triangle a row of the colours. */
    public void colorTriangle(int triangle, int row) {
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            triangles.corners.setColor(corner, row);
        }
    }

    /** Asks that faces back to back each show their own side, given a number for each part's material. */
    public void separateSidesByMaterial(IntUnaryOperator materialOfPart) {
        looks = () -> {
            Ints parts = triangles.parts.byTriangle(triangles.corners.size());
            return triangle -> materialOfPart.applyAsInt(parts.get(triangle));
        };
    }

    /** Asks the same for faces that have colours of their own. */
    public void separateSidesByColor() {
        looks = () -> triangle -> colors.hashOfRow(triangles.corners.colors.get(3 * triangle));
    }

    /** Returns one of the meshes in a material, which is made one-sided if other faces cover the mesh's back. */
    public Part dress(Mesh mesh, Material material) {
        return new Part(mesh, backed.contains(mesh) ? material.withTwoSided(false) : material);
    }

    /**
     * Returns each part's meshes: at most one of each primitive, and one of the faces whose sides are separated. Nothing
     * may be added afterwards.
     */
    public List<List<Mesh>> toMeshes() {
        dropLost();
        // Only while polygons are still fans can one be told from the next.
        BitSet starts = looks == null ? new BitSet() : triangles.firstTrianglesOfFaces();
        if (!new Polygons(positions, triangles).mendConcave()) {
            file.warn("a polygon is too intricate to cut into triangles exactly");
        }
        BitSet covered = looks == null ? new BitSet() : new Sides(positions, triangles, looks.get()).backed(starts);
        if (!covered.isEmpty()) {
            triangles.parts.raise(covered, partCount, triangles.corners.size());
        }
        new MissingNormals(this, triangles.corners).make(smoothingGroups, weldIfPlain());
        bindIfInStep(normals, triangles.corners.normals);
        bindIfInStep(uvs, triangles.corners.uvs);
        Box bounds = Box.EMPTY;
        for (Primitives primitives : all) {
            bounds = bounds.union(Origins.bounds(positions, primitives.corners.positions.array()));
        }
        Vec3 origin = Origins.ofModel(bounds);
        List<List<Mesh>> meshes = new ArrayList<>();
        for (int part = 0; part < (covered.isEmpty() ? 1 : 2) * partCount; part++) {
            meshes.add(new ArrayList<>(1));
        }
        for (Primitives primitives : all) {
            if (primitives.corners.size() > 0) {
                new MeshAssembler(this, primitives, origin).addTo(meshes);
            }
        }
        for (int part = partCount; part < meshes.size(); part++) {
            backed.addAll(meshes.get(part));
            meshes.get(part - partCount).addAll(meshes.get(part));
        }
        return meshes.subList(0, partCount);
    }

    /** Drops each face, segment and point that has a position that is not finite. One that none has does no harm. */
    private void dropLost() {
        if (positions.lost.isEmpty()) {
            return;
        }
        BitSet used = new BitSet();
        long faces = 0;
        for (Primitives primitives : all) {
            Ints indices = primitives.corners.positions;
            BitSet removed = new BitSet();
            for (int first = 0, end; first < indices.size(); first = end) {
                end = primitives.endOfFace(first);
                for (int corner = first; corner < end; corner++) {
                    Limit.checkTime(corner);
                    if (positions.lost.get(indices.get(corner))) {
                        used.set(indices.get(corner));
                        removed.set(corner);
                    }
                }
                if (removed.length() > first) {
                    removed.set(first, end);
                    faces += primitives.kind == Mesh.Primitive.POINTS ? 0 : 1;
                }
            }
            primitives.remove(removed);
            if (primitives.kind == Mesh.Primitive.TRIANGLES) {
                smoothingGroups.remove(removed);
            }
            if (indices.size() > 0) {
                positions.hideLostAt(indices.get(0));
            }
        }
        warnOfLostPoints(file, used.cardinality(), faces);
    }

    /** Says how many points were not finite, if any, and how many faces and lines went with them. */
    public static void warnOfLostPoints(ModelFile file, long points, long faces) {
        if (points > 0) {
            String with = faces == 0 ? "" : ", with " + faces + (faces == 1 ? " face or line" : " faces or lines");
            file.warn(points + (points == 1 ? " point that is not finite is" : " points that are not finite are")
                    + " dropped" + with);
        }
    }

    /** Many files number their rows just as their positions, and then no corners need to be sorted into vertices. */
    private void bindIfInStep(Table table, Ints named) {
        if (hasOnlyTriangles() && table.count() == positions.count() && named.isSameAs(triangles.corners.positions)) {
            table.bindToPositions();
            named.clear();
        }
    }

    boolean hasOnlyTriangles() {
        return segments.corners.size() == 0 && points.corners.size() == 0;
    }

    /** Where positions carry nothing else and normals must be made, those at one place become one. */
    private boolean weldIfPlain() {
        if (normals.count() > 0
                || uvs.isBoundToPositions()
                || colors.isBoundToPositions()
                || triangles.corners.size() == 0) {
            return false;
        }
        int[] moved = positions.weld();
        for (Primitives primitives : all) {
            int[] indices = primitives.corners.positions.array();
            for (int i = 0; i < indices.length; i++) {
                Limit.checkTime(i);
                indices[i] = moved[indices[i]];
            }
        }
        return true;
    }

    private void count(int more) {
        primitiveCount += more;
        if (primitiveCount > mostPrimitives) {
            Limit.checkPrimitives(file, primitiveCount);
        }
    }
}
