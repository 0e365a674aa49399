package dev.mirante.formats.ply;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.formats.mesh.Corners;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.mesh.VertexColors;
import dev.mirante.formats.text.FileName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the elements of one PLY file, in any order, into one node with a part for each texture. */
final class PlyReader {
    private static final int STRIP_RESTART = -1;

    private final ModelFile file;
    private final PlyHeader header;
    private final Values values;
    private final Geometry geometry;
    private final Element vertices;
    private final Corners corners = new Corners();

    PlyReader(ModelFile file, PlyHeader header, Values values) {
        this.file = file;
        this.header = header;
        this.values = values;
        geometry = new Geometry(file);
        vertices = vertexElement();
    }

    Scene read() throws IOException {
        checkLimits();
        for (Element element : header.elements()) {
            Row row = new Row(element, values);
            switch (element.name()) {
                case "vertex" -> readVertices(row);
                case "face" -> readFaces(element, row);
                case "tristrips" -> readStrips(element, row);
                case "edge" -> readEdges(element, row);
                default -> skip(row);
            }
        }
        values.finish();
        if (geometry.isEmpty()) {
            geometry.beginPart(0);
            geometry.addPointCloud();
        }
        VertexColors.decode(geometry.colors);
        return Scene.of(new Node(file.baseName()).setParts(parts(geometry.toMeshes())));
    }

    private Element vertexElement() {
        List<Element> found = new ArrayList<>();
        for (Element element : header.elements()) {
            if (element.name().equals("vertex")) {
                found.add(element);
            }
        }
        if (found.size() != 1) {
            throw file.error("the header must declare one 'vertex' element, not " + found.size());
        }
        return found.get(0);
    }

    private void checkLimits() {
        Limit.checkVertices(file, vertices.count());
        Limit.checkMemory(file, vertices.count() + " vertices", 12 * vertices.count());
        for (Element element : header.elements()) {
            if (element.name().equals("face") && element.count() > 0) {
                indexColumn(element);
                Limit.checkPrimitives(file, element.count());
                Limit.checkMemory(file, element.count() + " faces", 12 * element.count());
                geometry.reserveTriangles(element.count());
            }
        }
    }

    private void readVertices(Row row) throws IOException {
        int[] position = columns(vertices.scalar("x"), vertices.scalar("y"), vertices.scalar("z"));
        int[] normal = columns(vertices.scalar("nx"), vertices.scalar("ny"), vertices.scalar("nz"));
        int[] uv = columns(
                vertices.scalar("s", "u", "texture_u", "texture_s"),
                vertices.scalar("t", "v", "texture_v", "texture_t"));
        ColorColumns color = new ColorColumns(vertices, geometry.colors);
        // The colours of faces that came first hold the rows that those of the vertices would need.
        boolean colored = color.exist() && geometry.colors.count() == 0;
        boolean mapped = uv.length > 0 && geometry.uvs.count() == 0;
        if (position.length == 0) {
            throw file.error("the vertices must have the properties x, y and z");
        }
        geometry.positions.reserve(vertices.count());
        while (row.next()) {
            geometry.positions.add(
                    coordinate(row, position[0]), coordinate(row, position[1]), coordinate(row, position[2]));
            if (normal.length > 0) {
                geometry.normals.addDirection(row.get(normal[0]), row.get(normal[1]), row.get(normal[2]));
            }
            if (mapped) {
                geometry.uvs.addUpwardUv(row.get(uv[0]), row.get(uv[1]));
                geometry.uvs.bindToPositions();
            }
            if (colored) {
                color.add(row);
                geometry.colors.bindToPositions();
            }
        }
        geometry.normals.bindToPositions();
        color.finish();
        if (color.areSplats()) {
            file.warn("Gaussian splats are drawn as plain points, without their sizes and opacities");
        }
    }

    /** Where both have colours, those of the vertices are the finer. */
    private void readFaces(Element faces, Row row) throws IOException {
        int indices = indexColumn(faces);
        int uvs = faces.list("texcoord");
        int texture = faces.scalar("texnumber");
        ColorColumns color = new ColorColumns(faces, geometry.colors);
        boolean colored = color.exist() && geometry.colors.count() == 0;
        while (row.next()) {
            int size = row.length(indices);
            int colorRow = colored ? color.add(row) : Ints.NONE;
            corners.clear();
            for (int i = 0; i < size; i++) {
                corners.add(vertexIndex(row.item(indices, i)));
                corners.setColor(i, colorRow);
                if (row.length(uvs) >= 2L * size) {
                    corners.setUv(i, geometry.uvs.count());
                    geometry.uvs.addUpwardUv(row.item(uvs, 2 * i), row.item(uvs, 2 * i + 1));
                }
            }
            if (texture != Ints.NONE) {
                int none = header.textureFiles().size();
                geometry.beginPart(row.get(texture) >= 0 ? (int) Math.min(row.get(texture), none) : none);
            }
            if (size < 3) {
                file.warn("faces of fewer than 3 vertices are ignored");
            }
            geometry.addPolygon(corners);
        }
        color.finish();
        if (texture != Ints.NONE && header.textureFiles().size() > 1) {
            geometry.separateSidesByMaterial(part -> part);
        } else if (colored) {
            geometry.separateSidesByColor();
        }
    }

    /** Every other triangle of a strip runs backwards. One that repeats a vertex only joins two strips. */
    private void readStrips(Element strips, Row row) throws IOException {
        int indices = indexColumn(strips);
        while (row.next()) {
            for (int i = 0, length = 0, a = 0, b = 0; i < row.length(indices); i++) {
                if (row.item(indices, i) == STRIP_RESTART) {
                    length = 0;
                    continue;
                }
                int c = vertexIndex(row.item(indices, i));
                if (++length >= 3 && a != b && b != c && c != a) {
                    geometry.addTriangle(length % 2 == 1 ? a : b, length % 2 == 1 ? b : a, c);
                }
                a = b;
                b = c;
            }
        }
    }

    private void readEdges(Element edges, Row row) throws IOException {
        int[] ends = columns(edges.scalar("vertex1"), edges.scalar("vertex2"));
        ColorColumns color = new ColorColumns(edges, geometry.colors);
        while (row.next()) {
            int colorRow = color.exist() ? color.add(row) : Ints.NONE;
            corners.clear();
            for (int i = 0; i < ends.length; i++) {
                corners.add(vertexIndex(row.get(ends[i])));
                corners.setColor(i, colorRow);
            }
            geometry.addPolyline(corners);
        }
        color.finish();
    }

    private static void skip(Row row) throws IOException {
        while (row.next()) {}
    }

    private List<Part> parts(List<List<Mesh>> meshesByTexture) {
        for (int texture = 0; texture < meshesByTexture.size(); texture++) {
            for (Mesh mesh : meshesByTexture.get(texture)) {
                reference(mesh, texture).ifPresent(file::expectTexture);
            }
        }
        List<Part> parts = new ArrayList<>();
        for (int texture = 0; texture < meshesByTexture.size(); texture++) {
            for (Mesh mesh : meshesByTexture.get(texture)) {
                parts.add(geometry.dress(mesh, material(mesh, texture)));
            }
        }
        return parts;
    }

    private Optional<String> reference(Mesh mesh, int number) {
        List<FileName> files = header.textureFiles();
        return mesh.has(Mesh.Attribute.UV0) && number < files.size()
                ? Optional.of(files.get(number).from(file))
                : Optional.empty();
    }

    private Material material(Mesh mesh, int number) {
        Optional<Texture> texture = reference(mesh, number).flatMap(file::texture);
        return texture.isEmpty()
                ? VertexColors.defaultMaterial(mesh)
                : Material.blinnPhong(Color.WHITE).withMap(Material.Slot.BASE_COLOR, TextureMap.of(texture.get()));
    }

    private int indexColumn(Element element) {
        int column = element.list("vertex_indices", "vertex_index");
        if (column == Ints.NONE && element.count() > 0) {
            throw file.error("the element '" + element.name() + "' must have the list vertex_indices");
        }
        return column;
    }

    private int vertexIndex(double value) {
        if (!(value >= 0 && value < vertices.count() && value == (int) value)) {
            throw values.error(
                    "vertex index " + Checks.text(value) + " is out of range: the file has " + vertices.count());
        }
        return (int) value;
    }

    private double coordinate(Row row, int column) {
        double value = row.get(column);
        if (Math.abs(value) > Float.MAX_VALUE && Double.isFinite(value)) {
            throw values.error("a coordinate is " + value + ", which is too large");
        }
        return value;
    }

    /** Returns columns that go together, or none if one is missing. */
    private static int[] columns(int... columns) {
        for (int column : columns) {
            if (column == Ints.NONE) {
                return new int[0];
            }
        }
        return columns;
    }
}
