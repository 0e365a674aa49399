package dev.mirante.backend.lwjgl;

import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.mirante.backend.lwjgl.context.Context;
import dev.mirante.backend.lwjgl.draw.Destination;
import dev.mirante.backend.lwjgl.draw.GlRenderer;
import dev.mirante.backend.lwjgl.draw.HostState;
import dev.mirante.backend.lwjgl.draw.TilePainter;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Draws with the OpenGL context of a program that owns its window, and leaves that context's state as it found it.
 *
 * <pre>{@code
 * glfwMakeContextCurrent(window);
 * GL.createCapabilities();
 * try (HostRenderer renderer = HostRenderer.create()) {
 *     while (!glfwWindowShouldClose(window)) {
 *         renderer.draw(scene, view, RenderOptions.DEFAULT, framebufferHeight);
 *         glfwSwapBuffers(window);
 *         glfwPollEvents();
 *     }
 * }
 * }</pre>
 *
 * <p>The context must be of OpenGL 3.3 or later, in either profile. For every call it must be current, with LWJGL's
 * capabilities set, and outside transform feedback and conditional rendering. As a {@link Renderer} this draws into
 * frames, which is the way to depths and ids for picking.
 */
public final class HostRenderer implements Renderer {
    private final GLCapabilities capabilities;
    private final GlRenderer renderer;
    private boolean closed;

    private HostRenderer() {
        capabilities = Context.checked(GL.getCapabilities());
        renderer = new GlRenderer(
                TilePainter.LARGEST_TILE, new Workers(Runtime.getRuntime().availableProcessors()));
    }

    /**
     * Returns a renderer for the calling thread's current context. Close it before that context is destroyed.
     *
     * @throws IllegalStateException if the thread has no context
     * @throws dev.mirante.core.MiranteException if the context is older than OpenGL 3.3
     */
    public static HostRenderer create() {
        return new HostRenderer();
    }

    /**
     * Lays a view's picture, by its alpha, over its viewport in the framebuffer that is bound for drawing. With a
     * transparent background, what the host drew before shows around the scene. Only colour is written, as sRGB; the
     * host's depth and stencil buffers are neither read nor changed.
     *
     * @param framebufferHeight the framebuffer's number of rows, since a viewport counts from the top and OpenGL from
     *     the bottom
     */
    public void draw(Scene scene, View view, RenderOptions options, int framebufferHeight) {
        checkContext();
        Viewport area = view.viewport();
        if (area.y() < 0 || area.height() > framebufferHeight - area.y()) {
            throw new IllegalArgumentException(area + " does not lie within a height of " + framebufferHeight);
        }
        Destination destination = new Destination(glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING), framebufferHeight);
        HostState.around(() -> renderer.draw(scene, view, options, destination));
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        checkContext();
        HostState.around(() -> renderer.render(scene, view, options, target));
    }

    /** Deletes this renderer's objects from its context, which must be current. A second call does nothing. */
    @Override
    public void close() {
        if (!closed) {
            checkContext();
            closed = true;
            renderer.close();
        }
    }

    private void checkContext() {
        if (closed) {
            throw new IllegalStateException("the renderer is closed");
        }
        if (!capabilities.equals(GL.getCapabilities())) {
            throw new IllegalStateException("the renderer was made for other OpenGL capabilities than this thread's");
        }
    }
}
