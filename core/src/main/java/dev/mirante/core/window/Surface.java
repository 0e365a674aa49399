package dev.mirante.core.window;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;

/**
 * A backend's side of a {@link Window}. All methods but {@link #wake} are called on the thread that opened it. All
 * positions are in pixels of the framebuffer, from its top left corner.
 */
public interface Surface extends AutoCloseable {
    /** Passes any waiting events to the sink, without blocking. */
    void pollEvents();

    /** Sleeps until an event has been passed to the sink, or {@link #wake} is called. It may return for no reason. */
    void awaitEvents();

    /** Ends the present {@link #awaitEvents}, or else the next one. Any thread may call it before {@link #close}. */
    void wake();

    /** Begins a black picture, and returns the whole of it, which is at least 1x1 and keeps its size until presented. */
    Viewport beginFrame();

    /** Returns the scale that the desktop asks for: 1 on a plain screen, and 2 on one with twice the density. */
    double pixelRatio();

    /** Lays a planar view's picture over its viewport, by its alpha. The options hold no sections. */
    void draw(Scene scene, View view, RenderOptions options);

    /** Returns whether {@link #draw} takes every view and option, as a surface that draws with an engine's renderer can. */
    default boolean isComplete() {
        return false;
    }

    /** Lays a picture over what is there, by its alpha, with its top left corner at a pixel. It may overhang. */
    void overlay(Frame picture, int x, int y);

    /** Returns a copy of what has been drawn since {@link #beginFrame}. */
    Frame readPixels();

    /** Shows the picture. It should wait for the display, so that a loop draws no more frames than can be seen. */
    void present();

    /**
     * Returns the off-screen renderer, for planar views and no sections, that serves for sections and curved lenses.
     * It is used between {@link #beginFrame} and {@link #present}, and is closed with this surface.
     */
    Renderer renderer();

    /** Sets the text of the title bar. */
    void setTitle(String title);

    /** Hides the pointer and lets it move without bounds, or frees it again. */
    void setPointerCaptured(boolean captured);

    /** Fills the monitor that the window is on, or goes back to the size before. By default it does nothing. */
    default void setFullScreen(boolean fullScreen) {}

    /** Sets whether {@link #present} waits for the display, as it does at first. By default it does nothing. */
    default void setVsync(boolean vsync) {}

    /** Closes the window and frees all that it holds. */
    @Override
    void close();
}
