package dev.mirante.backend.lwjgl.window;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.context.GlfwContext;
import dev.mirante.backend.lwjgl.context.MainThread;
import dev.mirante.backend.lwjgl.draw.Baseline;
import dev.mirante.backend.lwjgl.draw.Destination;
import dev.mirante.backend.lwjgl.draw.GlRenderer;
import dev.mirante.backend.lwjgl.draw.Target;
import dev.mirante.backend.lwjgl.draw.TilePainter;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Surface;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A GLFW window. Frames are put together in a target of our own, since what a window's own framebuffer holds is
 * undefined wherever it is covered, and its size can change in the middle of a frame.
 */
public final class GlfwSurface implements Surface {
    private static final float[] BLACK = {0, 0, 0, 1};

    private final GlfwContext context;
    private final long window;
    private final Semaphore news = new Semaphore(0);
    private final GlfwEvents events;
    private final GlRenderer renderer;
    private final Target canvas;
    private final FramePacer pacer;
    private final FullScreen screen;
    private final @Nullable GlfwGamepads gamepads;
    private boolean vsync = true;
    private Viewport size = Viewport.of(1, 1);

    private GlfwSurface(GlfwContext context, WindowOptions options, InputSink sink, Workers workers) {
        this.context = context;
        window = context.window();
        context.enter();
        glfwSwapInterval(1);
        renderer = new GlRenderer(TilePainter.LARGEST_TILE, workers);
        canvas = new Target(1, Target.Layer.ENCODED);
        events = new GlfwEvents(window, sink, news::release);
        pacer = MainThread.call(FramePacer::forMonitors);
        screen = new FullScreen(window);
        gamepads = options.hasGamepads() ? new GlfwGamepads(sink) : null;
    }

    /** Opens a window, whose context is current on the calling thread until it is closed. */
    public static Surface open(WindowOptions options, InputSink sink, Workers workers) {
        GlfwContext context =
                MainThread.call(() -> GlfwContext.create(options.width(), options.height(), options.title()));
        GlfwSurface surface;
        try {
            surface = new GlfwSurface(context, options, sink, workers);
        } catch (RuntimeException | Error e) {
            glfwMakeContextCurrent(0);
            context.destroy();
            throw e;
        }
        MainThread.run(surface::show);
        return surface;
    }

    private void show() {
        events.listen();
        glfwShowWindow(window);
        MainThread.countShown(1);
    }

    @Override
    public void pollEvents() {
        if (MainThread.isCallers()) {
            glfwPollEvents();
        } else {
            // On X11 a driver may have read events off the connection, where the main thread waits for them in vain.
            glfwPostEmptyEvent();
        }
        if (gamepads != null) {
            MainThread.run(gamepads::read);
        }
    }

    @Override
    public void awaitEvents() {
        if (gamepads != null) {
            awaitEvents(gamepads.millisToNextReading());
            MainThread.run(gamepads::read);
        } else if (MainThread.isCallers()) {
            glfwWaitEvents();
        } else {
            news.acquireUninterruptibly();
        }
        news.drainPermits();
    }

    private void awaitEvents(long mostMillis) {
        if (MainThread.isCallers()) {
            glfwWaitEventsTimeout(mostMillis / 1000.0);
            return;
        }
        try {
            if (news.tryAcquire(mostMillis, TimeUnit.MILLISECONDS)) {
                news.drainPermits();
            }
        } catch (InterruptedException e) {
            events.requestClose();
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void wake() {
        news.release();
        glfwPostEmptyEvent();
    }

    @Override
    public Viewport beginFrame() {
        size = events.size().framebuffer();
        Baseline.apply();
        canvas.bind(size.width(), size.height());
        glClearBufferfv(GL_COLOR, 0, BLACK);
        return size;
    }

    @Override
    public double pixelRatio() {
        return events.size().pixelRatio();
    }

    @Override
    public void draw(Scene scene, View view, RenderOptions options) {
        renderer.draw(scene, view, options, new Destination(canvas.framebuffer(), size.height()));
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public void overlay(Frame picture, int x, int y) {
        renderer.overlay(picture, x, y, new Destination(canvas.framebuffer(), size.height()));
    }

    @Override
    public Frame readPixels() {
        int width = size.width();
        int[] upwards = new int[width * size.height()];
        canvas.bindForReading(0);
        glReadPixels(0, 0, width, size.height(), GL_BGRA, Target.PACKED_ARGB, upwards);
        Frame frame = Frame.of(width, size.height());
        for (int i = 0; i < upwards.length; i++) {
            frame.pixels()[(size.height() - 1 - i / width) * width + i % width] = upwards[i] | 0xFF000000;
        }
        return frame;
    }

    @Override
    public void present() {
        int width = size.width();
        int height = size.height();
        canvas.bindForReading(0);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glScissor(0, 0, width, height);
        glViewport(0, 0, width, height);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        GlRenderer.checkErrors();
        glfwSwapBuffers(window);
        if (vsync) {
            pacer.awaitNextFrame();
        }
    }

    @Override
    public Renderer renderer() {
        return renderer;
    }

    @Override
    public void setTitle(String title) {
        MainThread.run(() -> glfwSetWindowTitle(window, title));
    }

    @Override
    public void setPointerCaptured(boolean captured) {
        MainThread.run(() -> events.setPointerCaptured(captured));
    }

    @Override
    public void setFullScreen(boolean fullScreen) {
        MainThread.run(fullScreen ? screen::enter : screen::leave);
        // Some drivers forget the interval when a window changes its monitor.
        setVsync(vsync);
    }

    @Override
    public void setVsync(boolean wanted) {
        vsync = wanted;
        glfwSwapInterval(vsync ? 1 : 0);
    }

    @Override
    public void close() {
        try {
            renderer.close();
            canvas.delete();
        } finally {
            // GLFW may not destroy a window whose context is current on another thread.
            context.leave();
            context.destroy();
            MainThread.run(() -> MainThread.countShown(-1));
        }
    }
}
