package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.mesh.Influences;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.mesh.Posing;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Skins posed meshes on the graphics card, by transform feedback into their vertex buffers. So a new pose sends only
 * its joints' matrices, it is skinned once however many passes draw it, and no other shader knows of skins. Morph
 * targets are mixed beforehand, on the processor.
 */
@SuppressWarnings("EnumOrdinal") // A posing knows attributes by their numbers.
final class GpuSkinner {
    private static final Set<Attribute> SKINNED = EnumSet.of(Attribute.POSITION, Attribute.NORMAL, Attribute.TANGENT);

    private final int mostTexels = glGetInteger(GL_MAX_TEXTURE_BUFFER_SIZE);
    private final int vertexArray = glGenVertexArrays();
    private final int morphed = glGenBuffers();
    private final Table rows = new Table(GL_RGBA32F);
    private final Map<Attribute, Program> programs = new EnumMap<>(Attribute.class);
    private final Uploads<Influences, Bound> bound = new Uploads<>(Bound::new, Bound::delete);

    /** Numbers that a shader looks up. */
    private static final class Table {
        private final int buffer = glGenBuffers();
        private final int texture = glGenTextures();
        private final int format;

        Table(int format) {
            this.format = format;
        }

        void fill(float[] values, int usage) {
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferData(GL_ARRAY_BUFFER, values, usage);
        }

        void bind(int unit) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_BUFFER, texture);
            glTexBuffer(GL_TEXTURE_BUFFER, format, buffer);
        }

        void delete() {
            glDeleteTextures(texture);
            glDeleteBuffers(buffer);
        }
    }

    /** What all poses of one mesh share. */
    private static final class Bound {
        final Table influences = new Table(GL_RG32F);
        private final int[] buffers = new int[Attribute.values().length];
        private final long[] revisions = new long[buffers.length];

        Bound(Influences source) {
            influences.fill(source.pairs(), GL_STATIC_DRAW);
        }

        /** Binds the buffer of an attribute as it was modelled. */
        void bind(Mesh mesh, Attribute attribute) {
            int at = attribute.ordinal();
            boolean stale = buffers[at] == 0 || revisions[at] != mesh.revision(attribute);
            buffers[at] = buffers[at] == 0 ? glGenBuffers() : buffers[at];
            glBindBuffer(GL_ARRAY_BUFFER, buffers[at]);
            if (stale) {
                glBufferData(GL_ARRAY_BUFFER, MeshArrays.values(mesh, attribute), GL_STATIC_DRAW);
                revisions[at] = mesh.revision(attribute);
            }
        }

        void delete() {
            influences.delete();
            glDeleteBuffers(buffers);
        }
    }

    /**
     * Fills a buffer with an attribute's posed values, and returns whether it did: it does not if no skin moves them, or
     * if the skin is past the driver's limit. It changes the bound program, vertex array and array buffer.
     */
    boolean fill(int buffer, Mesh mesh, Attribute attribute) {
        Posing posing = MeshArrays.posing(mesh);
        Influences influences = posing == null || !SKINNED.contains(attribute) ? null : posing.influences();
        if (posing == null || influences == null || !fits(influences, mesh)) {
            return false;
        }
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, (long) Float.BYTES * attribute.size() * mesh.vertexCount(), GL_DYNAMIC_COPY);

        Bound shared = bound.get(influences);
        rows.fill(posing.jointMatrices(), GL_STREAM_DRAW);
        rows.bind(0);
        shared.influences.bind(1);
        Program program = programs.computeIfAbsent(attribute, GpuSkinner::link);
        program.use();
        glUniform1i(program.uniform("perVertex"), influences.mostPerVertex());

        glBindVertexArray(vertexArray);
        if (posing.unskinnedRevision(attribute.ordinal()) < 0) {
            shared.bind(MeshArrays.bindMesh(mesh), attribute);
        } else {
            glBindBuffer(GL_ARRAY_BUFFER, morphed);
            glBufferData(GL_ARRAY_BUFFER, posing.unskinned(attribute.ordinal()), GL_STREAM_DRAW);
        }
        glVertexAttribPointer(0, attribute.size(), GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(0);
        capture(buffer, mesh.vertexCount());
        return true;
    }

    private boolean fits(Influences influences, Mesh mesh) {
        long pairs = (long) influences.mostPerVertex() * mesh.vertexCount();
        return Math.max(pairs, 3L * influences.jointCount()) <= Math.min(mostTexels, 1 << 27);
    }

    private static Program link(Attribute attribute) {
        Program program = new Program("#define " + attribute + "\n", List.of("skin.vert"));
        program.capture("skinned");
        program.use();
        glUniform1i(program.uniform("influences"), 1);
        return program;
    }

    private static void capture(int buffer, int vertices) {
        glEnable(GL_RASTERIZER_DISCARD);
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, vertices);
        glEndTransformFeedback();
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
        glDisable(GL_RASTERIZER_DISCARD);
    }

    void freeUnused() {
        bound.freeUnused();
    }

    void delete() {
        bound.freeAll();
        programs.values().forEach(Program::delete);
        rows.delete();
        glDeleteBuffers(morphed);
        glDeleteVertexArrays(vertexArray);
    }
}
