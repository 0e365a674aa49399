package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import java.util.List;

/** Turns tiles into finished sRGB pixels, and puts those and other pictures where they are to be seen. */
final class Compositor {
    private record Resolve(int samples, boolean inked) {
        Program compile() {
            return new Program(
                    "#define SAMPLES " + samples + (inked ? "\n#define INK\n" : "\n"),
                    List.of("cover.vert", "resolve.frag"));
        }
    }

    private final Programs<Resolve> resolves = new Programs<>(Resolve::compile);
    private final Programs<String> copies = new Programs<>(file -> new Program("", List.of("cover.vert", file)));
    private final int vertexArray = glGenVertexArrays();
    private final int corners = glGenBuffers();
    private boolean hasCorners;
    private final Target picture = new Target(1, Target.Layer.ENCODED);

    /** Returns a target with a tile's finished pixels, where the tile's own targets have them. */
    Target resolve(Tile tile) {
        picture.bind(tile.drawn().width(), tile.drawn().height());
        glUniform4i(useResolve(tile).uniform("placement"), 0, 0, 1, 1);
        cover();
        return picture;
    }

    /** Shows a tile of a view's viewport. */
    void show(Tile tile, Viewport viewport, Destination destination) {
        Viewport kept = tile.kept();
        Viewport area = new Viewport(viewport.x() + kept.x(), viewport.y() + kept.y(), kept.width(), kept.height());
        place(
                useResolve(tile),
                viewport.x() + tile.drawn().x(),
                viewport.y() + tile.drawn().y(),
                destination);
        cover(area, destination);
    }

    /** Shows a frame with its top left corner at a pixel, in pieces with sides of at most some length. */
    void show(Frame frame, Viewport area, Destination destination, int side) {
        for (int y = 0; y < frame.height(); y += side) {
            for (int x = 0; x < frame.width(); x += side) {
                int width = Math.min(side, frame.width() - x);
                int height = Math.min(side, frame.height() - y);
                upload(frame, new Viewport(x, y, width, height));
                place(copies.use("overlay.frag"), area.x() + x, area.y() + y, destination);
                cover(new Viewport(area.x() + x, area.y() + y, width, height), destination);
            }
        }
    }

    private void upload(Frame frame, Viewport piece) {
        picture.bind(piece.width(), piece.height());
        picture.bindTexture(0);
        setUnpacking(frame.width(), piece.x(), piece.y());
        glTexSubImage2D(
                GL_TEXTURE_2D, 0, 0, 0, piece.width(), piece.height(), GL_BGRA, Target.PACKED_ARGB, frame.pixels());
        setUnpacking(0, 0, 0);
    }

    private static void setUnpacking(int rowLength, int x, int y) {
        glPixelStorei(GL_UNPACK_ROW_LENGTH, rowLength);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, x);
        glPixelStorei(GL_UNPACK_SKIP_ROWS, y);
    }

    private Program useResolve(Tile tile) {
        Target ink = tile.ink();
        Program program = resolves.use(new Resolve(tile.colors().samples(), ink != null));
        tile.colors().bindTexture(0);
        if (ink != null) {
            ink.bindTexture(1);
            glUniform1i(program.uniform("ink"), 1);
            glUniform4fv(program.uniform("inkColor"), TilePainter.premultiplied(tile.inkColor()));
        }
        return program;
    }

    /** Says where the source's first texel lands, counted from the top, which also turns it the right way up. */
    private static void place(Program program, int left, int top, Destination destination) {
        glUniform4i(program.uniform("placement"), -left, destination.height() - 1 - top, 1, -1);
    }

    private void cover(Viewport area, Destination destination) {
        int bottom = destination.height() - area.y() - area.height();
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, destination.framebuffer());
        glViewport(area.x(), bottom, area.width(), area.height());
        glScissor(area.x(), bottom, area.width(), area.height());
        glEnable(GL_BLEND);
        glBlendEquation(GL_FUNC_ADD);
        int below = destination.blends() ? GL_ONE_MINUS_SRC_ALPHA : GL_ZERO;
        glBlendFuncSeparate(GL_SRC_ALPHA, below, GL_ONE, below);
        cover();
        glDisable(GL_BLEND);
    }

    /** Draws a triangle over the viewport. With no attribute 0, a compatibility profile need draw nothing. */
    private void cover() {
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

    void delete() {
        resolves.delete();
        copies.delete();
        picture.delete();
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(corners);
    }
}
