package dev.mirante.formats.mesh;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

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
            points.corners.add(i);
        }
    }

    /** Returns each part's meshes: at most one of each primitive. Nothing may be added afterwards. */
    public List<List<Mesh>> toMeshes() {
        if (!new Polygons(positions, triangles).mendConcave()) {
            file.warn("a polygon is too intricate to cut into triangles exactly");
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
        for (int part = 0; part < partCount; part++) {
            meshes.add(new ArrayList<>(1));
        }
        for (Primitives primitives : all) {
            if (primitives.corners.size() > 0) {
                new MeshAssembler(this, primitives, origin).addTo(meshes);
            }
        }
        return meshes;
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
