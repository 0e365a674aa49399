package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.Strokes;
import dev.mirante.projection.Viewport;
import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;

/** Inks strokes into a target of one channel, each as an instance of a rectangle. */
final class StrokePass {
    /** How many strokes go to the driver at a time. */
    private static final int CHUNK = 16384;

    private final Programs<Boolean> programs = new Programs<>(testsDepth -> new Program(
            "#define LEVEL_BIAS " + StrokeStyle.LEVEL_BIAS + (testsDepth ? "\n#define TEST_DEPTH\n" : "\n"),
            List.of("stroke.vert", "stroke.frag")));
    private final int vertexArray = glGenVertexArrays();
    private final int buffer = glGenBuffers();
    private FloatBuffer chunk = BufferUtils.createFloatBuffer(1);

    /** Draws into the bound target. If the pen tests depths, those of the same tile must be on texture unit 0. */
    void draw(Strokes strokes, StrokeStyle pen, Viewport tile) {
        Program program = programs.use(pen.testsDepth());
        glUniform4f(program.uniform("tile"), tile.x(), tile.y(), tile.width(), tile.height());
        glUniform4f(program.uniform("pen"), pen.lineRadius(), pen.pointRadius(), pen.dash(), pen.period());
        bindVertexArray();
        glEnable(GL_BLEND);
        glBlendEquation(GL_MAX);
        for (int first = 0; first < strokes.size(); first += CHUNK) {
            int count = Math.min(CHUNK, strokes.size() - first);
            chunk.clear().put(strokes.values(), first * Strokes.FLOATS, count * Strokes.FLOATS);
            glBufferData(GL_ARRAY_BUFFER, chunk.flip(), GL_STREAM_DRAW);
            glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);
        }
        glDisable(GL_BLEND);
    }

    private void bindVertexArray() {
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        if (chunk.capacity() < CHUNK) {
            chunk = BufferUtils.createFloatBuffer(CHUNK * Strokes.FLOATS);
            int[] offsets = {Strokes.ENDS, Strokes.DEPTHS, Strokes.OPACITIES};
            for (int location = 0; location < offsets.length; location++) {
                glVertexAttribPointer(
                        location,
                        4,
                        GL_FLOAT,
                        false,
                        Strokes.FLOATS * Float.BYTES,
                        (long) offsets[location] * Float.BYTES);
                glVertexAttribDivisor(location, 1);
                glEnableVertexAttribArray(location);
            }
        }
    }

    void delete() {
        programs.delete();
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(buffer);
    }
}
