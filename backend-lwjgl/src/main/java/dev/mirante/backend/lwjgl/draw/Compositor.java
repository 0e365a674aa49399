package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.render.Frame;
import dev.mirante.core.surface.Buffers;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Objects;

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
    private final Programs<String> copies =
            new Programs<>(defines -> new Program(defines, List.of("cover.vert", "copy.frag")));
    private final Cover cover;
    private final Target picture = new Target(1, Target.Layer.ENCODED);

    Compositor(Cover cover) {
        this.cover = cover;
    }

    /** Directs drawing to a target of encoded pixels, with room for an area, and returns it. */
    Target picture(Viewport area) {
        picture.bind(area.width(), area.height());
        return picture;
    }

    /** Draws one of a tile's buffers where it belongs in the bound target, which holds a view's viewport. */
    void copy(Tile tile, Buffers.Kind kind, Viewport viewport) {
        Target source = switch (kind) {
            case COLOR, INDIRECT -> tile.colors();
            case DEPTH, IDS, NORMALS -> tile.centers();
            case INK -> Objects.requireNonNull(tile.ink());
        };
        source.bindTexture(
                0,
                kind == Buffers.Kind.NORMALS ? 2 : kind == Buffers.Kind.IDS || kind == Buffers.Kind.INDIRECT ? 1 : 0);
        Program program = useCopy(
                source.samples() > 1 ? "sampler2DMS" : kind == Buffers.Kind.IDS ? "isampler2D" : "sampler2D",
                source.samples());
        glUniform4i(
                program.uniform("placement"),
                -viewport.x() - tile.drawn().x(),
                -viewport.y() - tile.drawn().y(),
                1,
                1);
        cover.draw();
    }

    private Program useCopy(String sampler, int samples) {
        return copies.use("#define SAMPLER " + sampler + "\n#define SAMPLES " + samples + "\n");
    }

    /** Returns a target with a tile's finished pixels, where the tile's own targets have them. */
    Target resolve(Tile tile) {
        picture.bind(tile.drawn().width(), tile.drawn().height());
        glUniform4i(useResolve(tile).uniform("placement"), 0, 0, 1, 1);
        cover.draw();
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
        cover.draw(area, destination);
    }

    /** Shows a frame with its top left corner at a pixel, in pieces with sides of at most some length. */
    void show(Frame frame, Viewport area, Destination destination, int side) {
        for (int y = 0; y < frame.height(); y += side) {
            for (int x = 0; x < frame.width(); x += side) {
                int width = Math.min(side, frame.width() - x);
                int height = Math.min(side, frame.height() - y);
                upload(frame, new Viewport(x, y, width, height));
                place(useCopy("sampler2D", 1), area.x() + x, area.y() + y, destination);
                cover.draw(new Viewport(area.x() + x, area.y() + y, width, height), destination);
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

    void delete() {
        resolves.delete();
        copies.delete();
        picture.delete();
    }
}
