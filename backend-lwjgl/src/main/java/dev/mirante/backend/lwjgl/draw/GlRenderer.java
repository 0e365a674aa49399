package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.camera.View;
import dev.mirante.core.MiranteException;
import dev.mirante.core.frame.Planner;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Workers;

/**
 * Draws any view with the current context, into frames or into framebuffers. Every call, the constructor included,
 * needs the context to be in the {@link Baseline} state, and leaves it so unless it throws.
 */
public final class GlRenderer implements Renderer {
    private static final int KINDS_OF_ERROR = 8;

    private final GlPasses passes;
    private final Planner planner;
    private final HostOptions hostOptions = new HostOptions();

    public GlRenderer(int largestTile, Workers workers) {
        passes = new GlPasses(largestTile);
        planner = new Planner(passes, workers);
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
    public boolean isComplete() {
        return true;
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        planner.render(scene, view, options, target);
    }

    /** Draws a view in its viewport of a framebuffer. */
    public void draw(Scene scene, View view, RenderOptions options, Destination destination) {
        planner.show(scene, view, options, passes.screenOf(destination));
    }

    /** Draws a scene's opaque or transparent surfaces among those of a host. */
    public void draw(Scene scene, View view, RenderOptions options, HostTarget host, boolean transparent) {
        RenderOptions fitted = hostOptions.fit(view, options, host);
        passes.draw(() -> planner.jobFor(scene, view, fitted), host, transparent);
    }

    /** Puts a picture in a framebuffer, with its top left corner at a pixel. It may overhang. */
    public void overlay(Frame picture, int x, int y, Destination destination) {
        passes.screenOf(destination).overlay(picture, x, y);
    }

    @Override
    public void close() {
        planner.close();
    }
}
