package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A mesh's vertex array and buffers. */
final class GpuMesh {
    /** In the order of their locations in {@code surface.vert}. */
    private static final List<Mesh.Attribute> LOCATIONS = List.of(
            Mesh.Attribute.POSITION,
            Mesh.Attribute.NORMAL,
            Mesh.Attribute.UV0,
            Mesh.Attribute.UV1,
            Mesh.Attribute.COLOR,
            Mesh.Attribute.TANGENT);

    private final int vertexArray = glGenVertexArrays();
    private final int indexBuffer = glGenBuffers();
    private final Map<Mesh.Attribute, Integer> buffers = new EnumMap<>(Mesh.Attribute.class);
    /** The revision that each buffer was filled from. */
    private final Map<Mesh.Attribute, Long> revisions = new EnumMap<>(Mesh.Attribute.class);

    private Set<Mesh.Attribute> attributes = Set.of();
    private long revision = -1;

    GpuMesh(Mesh mesh) {
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, MeshArrays.indices(mesh), GL_STATIC_DRAW);
        Instances.enable();
    }

    /** Binds the vertex array, once it is up to date. */
    void bind(Mesh mesh, GpuSkinner skinner) {
        glBindVertexArray(vertexArray);
        if (revision != mesh.revision()) {
            for (int location = 0; location < LOCATIONS.size(); location++) {
                refresh(mesh, location, skinner);
            }
            attributes = Set.copyOf(buffers.keySet());
            revision = mesh.revision();
        }
    }

    private void refresh(Mesh mesh, int location, GpuSkinner skinner) {
        Mesh.Attribute attribute = LOCATIONS.get(location);
        Long latest = mesh.revision(attribute);
        if (mesh.has(attribute) && !latest.equals(revisions.put(attribute, latest))) {
            int buffer = buffers.computeIfAbsent(attribute, unused -> glGenBuffers());
            boolean skinned = skinner.fill(buffer, mesh, attribute);
            glBindVertexArray(vertexArray);
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            if (!skinned) {
                glBufferData(
                        GL_ARRAY_BUFFER,
                        MeshArrays.values(mesh, attribute),
                        latest == 0 ? GL_STATIC_DRAW : GL_DYNAMIC_DRAW);
            }
            glVertexAttribPointer(location, attribute.size(), GL_FLOAT, false, 0, 0);
            glEnableVertexAttribArray(location);
        }
    }

    Set<Mesh.Attribute> attributes() {
        return attributes;
    }

    int indexBuffer() {
        return indexBuffer;
    }

    void delete() {
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(indexBuffer);
        buffers.values().forEach(buffer -> glDeleteBuffers(buffer));
    }
}
