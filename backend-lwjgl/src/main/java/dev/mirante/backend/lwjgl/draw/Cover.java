package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.projection.Viewport;

/** A triangle that covers the viewport, for programs that work on whole pictures. */
final class Cover {
    private final int vertexArray = glGenVertexArrays();
    private final int corners = glGenBuffers();
    private boolean hasCorners;

    /** With no attribute 0, a compatibility profile need draw nothing. */
    void draw() {
        glBindVertexArray(vertexArray);
        if (!hasCorners) {
            glBindBuffer(GL_ARRAY_BUFFER, corners);
            glBufferData(GL_ARRAY_BUFFER, new float[] {-1, -1, 3, -1, -1, 3}, GL_STATIC_DRAW);
            glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
            glEnableVertexAttribArray(0);
            hasCorners = true;
        }
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    /** Lays the program's colours over an area of a framebuffer, counted from its top. */
    void draw(Viewport area, Destination destination) {
        int bottom = destination.height() - area.y() - area.height();
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, destination.framebuffer());
        glViewport(area.x(), bottom, area.width(), area.height());
        glScissor(area.x(), bottom, area.width(), area.height());
        glEnable(GL_BLEND);
        glBlendEquation(GL_FUNC_ADD);
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        draw();
        glDisable(GL_BLEND);
    }

    void delete() {
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(corners);
    }
}
