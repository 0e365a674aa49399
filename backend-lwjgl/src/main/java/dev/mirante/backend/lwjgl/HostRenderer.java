package dev.mirante.backend.lwjgl;

import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.mirante.backend.lwjgl.context.Context;
import dev.mirante.backend.lwjgl.draw.Destination;
import dev.mirante.backend.lwjgl.draw.GlRenderer;
import dev.mirante.backend.lwjgl.draw.HostState;
import dev.mirante.backend.lwjgl.draw.HostTarget;
import dev.mirante.backend.lwjgl.draw.TilePainter;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.DepthConvention;
import dev.mirante.projection.Viewport;
import java.util.Objects;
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
 * capabilities set, and outside transform feedback, conditional rendering and queries. As a {@link Renderer} this draws into
 * frames, which is the way to depths and ids for picking. {@link #drawOpaque} and {@link #drawTransparent} share the
 * host's depth buffer.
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
        Destination destination = destinationOf(view, framebufferHeight);
        HostState.around(() -> renderer.draw(scene, view, options, destination));
    }

    /**
     * Draws a scene's opaque and cut-out surfaces straight into the view's viewport in the framebuffer that is bound for
     * drawing. They test and write its depth buffer, so that they and the host's surfaces hide each other.
     *
     * <pre>{@code
     * drawOwnOpaqueThings(); // with the view's matrices
     * renderer.drawOpaque(scene, view, options, height, DepthConvention.MINUS_ONE_TO_ONE);
     * drawOwnSky();
     * renderer.drawTransparent(scene, view, options, height, DepthConvention.MINUS_ONE_TO_ONE);
     * }</pre>
     *
     * <p>Nothing is cleared, and the framebuffer's samples count instead of the options'. A buffer of floats gets linear
     * light, and any other gets sRGB. Backgrounds, the ground and effects on the whole picture are left out, with a
     * warning for all but the background's colour.
     *
     * @param framebufferHeight the framebuffer's number of rows
     * @param depth {@code REVERSED} if the depth buffer holds 1 at the near plane and 0 at the far one. Either of the
     *     others means the opposite
     * @throws IllegalArgumentException for a curved lens, a style with lines, or the painter's algorithm
     * @throws IllegalStateException if the framebuffer has no depth buffer
     */
    public void drawOpaque(
            Scene scene, View view, RenderOptions options, int framebufferHeight, DepthConvention depth) {
        HostTarget target = targetOf(view, framebufferHeight, depth);
        HostState.around(() -> renderer.draw(scene, view, options, target, false));
    }

    /**
     * Draws what {@link #drawOpaque} leaves, by the same rules, once all that is opaque is in the framebuffer. Glass that
     * transmits light bends and blurs what the framebuffer shows, and writes its depth. Blended surfaces then test depth
     * without writing it.
     */
    public void drawTransparent(
            Scene scene, View view, RenderOptions options, int framebufferHeight, DepthConvention depth) {
        HostTarget target = targetOf(view, framebufferHeight, depth);
        HostState.around(() -> renderer.draw(scene, view, options, target, true));
    }

    private HostTarget targetOf(View view, int framebufferHeight, DepthConvention depth) {
        return HostTarget.bound(
                view.viewport(), destinationOf(view, framebufferHeight), Objects.requireNonNull(depth, "depth"));
    }

    private Destination destinationOf(View view, int framebufferHeight) {
        checkContext();
        Viewport area = view.viewport();
        if (area.y() < 0 || area.height() > framebufferHeight - area.y()) {
            throw new IllegalArgumentException(area + " does not lie within a height of " + framebufferHeight);
        }
        return new Destination(glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING), framebufferHeight);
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
