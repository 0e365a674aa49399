package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.scene.Affine;
import dev.mirante.core.spi.DrawItem;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

/** A frame's buffer of what differs between the instances of a mesh: three rows of a transform, and a node's id. */
final class Instances {
    private static final int FIRST_ROW = 6;
    private static final int NODE = 9;
    private static final int ROW_BYTES = 4 * Float.BYTES;
    private static final int BYTES = 3 * ROW_BYTES + Integer.BYTES;

    private final int buffer = glGenBuffers();
    private ByteBuffer values = BufferUtils.createByteBuffer(BYTES);

    /** Makes the bound vertex array take these attributes once for each instance. */
    static void enable() {
        for (int location = FIRST_ROW; location <= NODE; location++) {
            glEnableVertexAttribArray(location);
            glVertexAttribDivisor(location, 1);
        }
    }

    void begin(int count) {
        int bytes = Math.multiplyExact(count, BYTES);
        if (bytes > values.capacity()) {
            values = BufferUtils.createByteBuffer(Math.max(bytes, bytes + bytes / 2));
        }
        values.clear().limit(bytes);
    }

    void set(int index, DrawItem item) {
        Affine eyeFromMesh = item.eyeFromMesh();
        for (int i = 0; i < 12; i++) {
            values.putFloat(index * BYTES + i * Float.BYTES, (float) eyeFromMesh.get(i / 4, i % 4));
        }
        values.putInt(index * BYTES + 3 * ROW_BYTES, item.nodeId());
    }

    void upload() {
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, values, GL_STREAM_DRAW);
    }

    /** Makes the bound vertex array start at an instance. OpenGL 3.3 has no draw call that does. */
    void startAt(int index) {
        long start = (long) index * BYTES;
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        for (int row = 0; row < 3; row++) {
            glVertexAttribPointer(FIRST_ROW + row, 4, GL_FLOAT, false, BYTES, start + (long) row * ROW_BYTES);
        }
        glVertexAttribIPointer(NODE, 1, GL_INT, BYTES, start + 3L * ROW_BYTES);
    }

    void delete() {
        glDeleteBuffers(buffer);
    }
}
