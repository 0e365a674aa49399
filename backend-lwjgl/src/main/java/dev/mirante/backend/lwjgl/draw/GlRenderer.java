package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Target.Layer;
import dev.mirante.camera.View;
import dev.mirante.core.MiranteException;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;

/**
 * Draws planar views with the current context, into frames or into framebuffers. Every call, the constructor included,
 * needs the context to be in the {@link Baseline} state, and leaves it so unless it throws.
 */
public final class GlRenderer implements Renderer {
    private static final int KINDS_OF_ERROR = 8;

    private final TilePainter painter;
    private final Compositor compositor = new Compositor();

    public GlRenderer(int largestTile) {
        painter = new TilePainter(largestTile);
    }

    /**
     * Reports what went wrong in a context of our own. A host's errors are left for the host to read.
     *
     * @throws MiranteException if anything did
     */
    public static void checkErrors() {
        int error = glGetError();
        // A driver may hold one flag for each kind of error, which must not be blamed on a later frame.
        int flags = 1;
        while (error != GL_NO_ERROR && flags < KINDS_OF_ERROR && glGetError() != GL_NO_ERROR) {
            flags++;
        }
        if (error == GL_OUT_OF_MEMORY) {
            throw new MiranteException("OpenGL ran out of memory; try a smaller model or the backend 'awt'");
        } else if (error != GL_NO_ERROR) {
            throw new MiranteException("the OpenGL driver (" + glGetString(GL_RENDERER) + ") reported error 0x"
                    + Integer.toHexString(error));
        }
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        target.checkHolds(view.viewport());
        boolean centers = target.has(Frame.Output.DEPTH) || target.has(Frame.Output.IDS);
        boolean opaque = options.background().alpha() == 1;
        painter.paint(scene, view, options, centers, tile -> {
            if (opaque && tile.ink() == null && tile.colors().samples() == 1) {
                tile.colors().bindForReading(Layer.LINEAR);
            } else {
                compositor.resolve(tile).bindForReading(Layer.ENCODED);
            }
            read(tile, view.viewport(), target);
        });
    }

    /** Copies a tile to a frame: its colours from the layer that is bound for reading, and then the other outputs. */
    private static void read(Tile tile, Viewport viewport, Frame target) {
        Viewport kept = tile.kept();
        int x = kept.x() - tile.drawn().x();
        int y = kept.y() - tile.drawn().y();
        setPacking(target.width(), viewport.x() + kept.x(), viewport.y() + kept.y());
        glReadPixels(x, y, kept.width(), kept.height(), GL_BGRA, Target.PACKED_ARGB, target.pixels());
        if (target.has(Frame.Output.DEPTH)) {
            tile.centers().bindForReading(Layer.EYE_DEPTH);
            glReadPixels(x, y, kept.width(), kept.height(), GL_RED, GL_FLOAT, target.depths());
        }
        if (target.has(Frame.Output.IDS)) {
            tile.centers().bindForReading(Layer.ID);
            glReadPixels(x, y, kept.width(), kept.height(), GL_RED_INTEGER, GL_INT, target.ids());
        }
        setPacking(0, 0, 0);
    }

    private static void setPacking(int rowLength, int x, int y) {
        glPixelStorei(GL_PACK_ROW_LENGTH, rowLength);
        glPixelStorei(GL_PACK_SKIP_PIXELS, x);
        glPixelStorei(GL_PACK_SKIP_ROWS, y);
    }

    /** Draws a view in its viewport of a framebuffer. */
    public void draw(Scene scene, View view, RenderOptions options, Destination destination) {
        painter.paint(scene, view, options, false, tile -> compositor.show(tile, view.viewport(), destination));
    }

    /** Puts a picture in a framebuffer, with its top left corner at a pixel. It may overhang. */
    public void overlay(Frame picture, int x, int y, Destination destination) {
        Viewport area = new Viewport(x, y, picture.width(), picture.height());
        compositor.show(picture, area, destination, painter.tileSize());
    }

    @Override
    public void close() {
        painter.delete();
        compositor.delete();
    }
}
