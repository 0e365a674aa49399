package dev.mirante.formats.threemf;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Mesh;
import dev.mirante.formats.mesh.Corners;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.threemf.PropertyGroups.Property;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Reads an object's vertices and triangles, and makes a mesh for each finish that they have. */
final class MeshReader {
    private static final int NONE = -1;
    private static final List<String> VERTICES = List.of("v1", "v2", "v3");
    private static final List<String> PROPERTIES = List.of("p1", "p2", "p3");

    /** A mesh and what it wears. */
    record Piece(Mesh mesh, Finish finish) {}

    private final Archive archive;
    private final Xml xml;
    private final PropertyGroups groups;
    private final NavigableMap<Integer, Project.Setting> volumes;
    private final int objectGroup;
    private final int objectIndex;
    private final Geometry geometry;
    private final Map<Finish, Integer> parts = new LinkedHashMap<>();
    private final Map<Color, Integer> colorRows = new HashMap<>();
    private final Map<Vec2, Integer> uvRows = new HashMap<>();
    private final Corners corners = new Corners();
    private int triangleCount;

    /** Starts at an object's element. A slicer's volumes are keyed by their first triangles. */
    MeshReader(Archive archive, Xml xml, PropertyGroups groups, NavigableMap<Integer, Project.Setting> volumes) {
        this.archive = archive;
        this.xml = xml;
        this.groups = groups;
        this.volumes = volumes;
        objectGroup = xml.index("pid", NONE);
        objectIndex = xml.index("pindex", 0);
        geometry = new Geometry(archive.file);
    }

    /** Reads the present element, which is the object's mesh. */
    List<Piece> read() {
        for (int mesh = xml.depth(); xml.nextChild(mesh); ) {
            switch (xml.name()) {
                case "vertices" -> xml.each("vertex", this::readVertex);
                case "triangles" -> xml.each("triangle", this::readTriangle);
                case "beamlattice" -> archive.file.warn("its beam lattices are not drawn");
                default -> {}
            }
        }
        List<Piece> pieces = new ArrayList<>();
        if (!geometry.isEmpty()) {
            List<List<Mesh>> meshes = geometry.toMeshes();
            parts.forEach((finish, part) -> meshes.get(part).forEach(mesh -> pieces.add(new Piece(mesh, finish))));
        }
        return pieces;
    }

    private void readVertex() {
        archive.countElement();
        Limit.checkVertices(archive.file, geometry.positions.count() + 1L);
        geometry.positions.add(xml.number("x"), xml.number("y"), xml.number("z"));
    }

    private void readTriangle() {
        archive.countTriangle();
        Map.Entry<Integer, Project.Setting> entry = volumes.floorEntry(triangleCount++);
        Project.Setting volume = entry == null ? Project.Setting.NONE : entry.getValue();
        if (!volume.printed()) {
            return;
        }
        corners.clear();
        for (String name : VERTICES) {
            int vertex = xml.index(name);
            if (vertex >= geometry.positions.count()) {
                throw xml.error(
                        "a triangle names vertex " + vertex + ", but its mesh has " + geometry.positions.count());
            }
            corners.add(vertex);
        }
        int painted = Paint.filament(xml.text("paint_color", xml.text("mmu_segmentation", "")), archive.file);
        Finish finish = painted > 0 ? new Finish(null, painted) : readProperties();
        if (finish.equals(Finish.PLAIN)) {
            finish = new Finish(null, volume.filament());
        }
        geometry.beginPart(parts.computeIfAbsent(finish, unused -> parts.size()));
        geometry.addPolygon(corners);
    }

    /** With no first index a triangle is as its object says, and with no others, all of it is as the first. */
    private Finish readProperties() {
        int first = xml.index("p1", NONE);
        int group = first == NONE ? objectGroup : xml.index("pid", objectGroup);
        if (group == NONE) {
            return Finish.PLAIN;
        }
        Finish finish = groups.get(group, first == NONE ? objectIndex : first).finish();
        for (int corner = 0; corner < 3 && finish.material() != null; corner++) {
            Property property =
                    groups.get(group, first == NONE ? objectIndex : xml.index(PROPERTIES.get(corner), first));
            if (property.color() != null) {
                corners.setColor(corner, colorRows.computeIfAbsent(property.color(), this::addColor));
            }
            if (property.uv() != null) {
                corners.setUv(corner, uvRows.computeIfAbsent(property.uv(), this::addUv));
            }
        }
        return finish;
    }

    /** A colour's alpha counts only between layers. */
    private int addColor(Color color) {
        geometry.colors.add(color.red());
        geometry.colors.add(color.green());
        geometry.colors.add(color.blue());
        geometry.colors.add(1);
        return geometry.colors.count() - 1;
    }

    private int addUv(Vec2 uv) {
        geometry.uvs.addUpwardUv(uv.x(), uv.y());
        return geometry.uvs.count() - 1;
    }
}
