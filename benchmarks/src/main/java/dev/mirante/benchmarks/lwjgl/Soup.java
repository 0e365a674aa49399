package dev.mirante.benchmarks.lwjgl;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Box;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lwjgl.BufferUtils;

/**
 * Some nodes' triangles in world coordinates, prepared as an asset pipeline would: neighbours next to each other, so
 * that the driver shades few vertices twice, and vertices in the order of their first use.
 */
final class Soup {
    /** So many triangles in a row lie together. Their indices fit llvmpipe's cache of 256 vertices. */
    static final int PATCH = 85;

    private static final class Vertex {
        final Vec3 position;
        final Vec3 normal;
        final Vec3 uv;
        int index = -1;

        Vertex(Vec3 position, Vec3 normal, Vec3 uv) {
            this.position = position;
            this.normal = normal;
            this.uv = uv;
        }
    }

    private record Triangle(List<Vertex> corners, Vec3 center) {}

    private final List<Attribute> attributes;
    private final List<Triangle> triangles = new ArrayList<>();
    private int vertexCount;

    Soup(List<Node> nodes, List<Attribute> attributes) {
        this.attributes = attributes;
        for (Node node : nodes) {
            for (Part part : node.parts()) {
                add(part.mesh(), node.worldFromNode());
            }
        }
        gather(triangles);
    }

    private void add(Mesh mesh, Mat4 worldFromNode) {
        Mat3 normalMatrix = worldFromNode.normalMatrix();
        FloatBuffer normals = mesh.get(Attribute.NORMAL);
        FloatBuffer uvs = mesh.get(attributes.contains(Attribute.UV0) ? Attribute.UV0 : Attribute.POSITION);
        Vertex[] vertices = new Vertex[mesh.vertexCount()];
        Arrays.setAll(
                vertices,
                i -> new Vertex(
                        worldFromNode.transformPoint(mesh.position(i)),
                        normalMatrix.times(new Vec3(normals.get(), normals.get(), normals.get())),
                        new Vec3(uvs.get(), uvs.get(), 0)));
        vertexCount += vertices.length;
        for (var indices = mesh.indices(); indices.hasRemaining(); ) {
            Vertex a = vertices[indices.get()];
            Vertex b = vertices[indices.get()];
            Vertex c = vertices[indices.get()];
            triangles.add(new Triangle(
                    List.of(a, b, c),
                    a.position.plus(b.position).plus(c.position).times(1.0 / 3)));
        }
    }

    /** Orders triangles as the leaves of a k-d tree, whose splits fall between patches. */
    private static void gather(List<Triangle> some) {
        if (some.size() > PATCH) {
            Vec3 size = Box.around(some.stream().map(Triangle::center).toArray(Vec3[]::new))
                    .size();
            int axis = size.x() > Math.max(size.y(), size.z()) ? 0 : size.y() > size.z() ? 1 : 2;
            some.sort(Comparator.comparingDouble(triangle -> triangle.center.get(axis)));
            int half = Math.max(1, some.size() / PATCH / 2) * PATCH;
            gather(some.subList(0, half));
            gather(some.subList(half, some.size()));
        }
    }

    int size() {
        return triangles.size();
    }

    Box bounds(int from, int to) {
        return Box.around(triangles.subList(from, to).stream()
                .flatMap(triangle -> triangle.corners.stream())
                .map(vertex -> vertex.position)
                .toArray(Vec3[]::new));
    }

    /** Binds a new vertex array, with the attributes interleaved and at the locations of their order. */
    void upload() {
        int floats = attributes.stream().mapToInt(Attribute::size).sum();
        FloatBuffer values = BufferUtils.createFloatBuffer(floats * vertexCount);
        int[] indices = triangles.stream()
                .flatMap(triangle -> triangle.corners.stream())
                .mapToInt(vertex -> {
                    if (vertex.index < 0) {
                        vertex.index = values.position() / floats;
                        put(vertex, values);
                    }
                    return vertex.index;
                })
                .toArray();
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, values.flip(), GL_STATIC_DRAW);
        long offset = 0;
        for (int location = 0; location < attributes.size(); location++) {
            int size = attributes.get(location).size();
            glVertexAttribPointer(location, size, GL_FLOAT, false, floats * Float.BYTES, offset);
            glEnableVertexAttribArray(location);
            offset += (long) size * Float.BYTES;
        }
    }

    private void put(Vertex vertex, FloatBuffer values) {
        for (Attribute attribute : attributes) {
            Vec3 value = switch (attribute) {
                case POSITION -> vertex.position;
                case NORMAL -> vertex.normal;
                default -> vertex.uv;
            };
            for (int i = 0; i < attribute.size(); i++) {
                values.put((float) value.get(i));
            }
        }
    }
}
