package dev.mirante.core.window;

import dev.mirante.camera.View;
import dev.mirante.core.frame.Planner;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/**
 * A window, as its {@link FrameHandler} sees it. A frame may hold any number of views and texts, each drawn over those
 * before it. Between frames the window sleeps, so a still scene uses no CPU.
 *
 * <pre>{@code
 * engine.show(WindowOptions.DEFAULT, (window, input) -> {
 *     View view = NamedView.ISOMETRIC.fit(scene.bounds(), window.viewport());
 *     window.draw(scene, view, RenderOptions.DEFAULT);
 *     window.print("Hello", window.viewport(), Anchor.TOP_LEFT);
 * });
 * }</pre>
 *
 * <p>Any thread may call {@link #requestFrame} and {@link #close} at any time. The other methods are for the handler.
 */
public final class Window {
    private final Surface surface;
    private final InputSink sink;
    private final OffScreen offScreen;
    private final Labels labels = new Labels();
    private final Object wakeLock = new Object();
    private boolean surfaceOpen = true;
    private volatile boolean drawing;
    private final Thread owner = Thread.currentThread();
    private Viewport viewport = Viewport.of(1, 1);
    private boolean pointerCaptured;
    private boolean fullScreen;
    private boolean vsync = true;
    private double frameSeconds;

    private Window(Surface surface, InputSink sink) {
        this.surface = surface;
        this.sink = sink;
        this.offScreen = new OffScreen(surface);
    }

    /**
     * Opens a window of a backend, and runs a handler on the calling thread until the window is closed. Programs call
     * {@link dev.mirante.core.Mirante#show}; this is for those who supply a {@link Surface} of their own.
     */
    public static void run(WindowBackend backend, WindowOptions options, FrameHandler handler) {
        InputSink sink = new InputSink(options.hasHover());
        try (Surface surface = backend.openSurface(options, sink)) {
            Window window = new Window(surface, sink);
            try {
                window.changeFullScreen(options.isFullScreen());
                window.changeVsync(options.hasVsync());
                window.loop(handler);
            } finally {
                window.release();
            }
        }
    }

    private void loop(FrameHandler handler) {
        long previous = System.nanoTime();
        while (true) {
            boolean slept = sleepUntilDue();
            if (sink.isClosing()) {
                return;
            }
            long start = System.nanoTime();
            Input input = sink.take(slept ? 0 : (start - previous) * 1e-9);
            previous = start;
            viewport = surface.beginFrame();
            labels.beginFrame();
            drawing = true;
            handler.onFrame(this, input);
            drawing = false;
            frameSeconds = (System.nanoTime() - start) * 1e-9;
            surface.present();
            sink.frameEnded(System.nanoTime() - start, surface.pixelRatio());
        }
    }

    private boolean sleepUntilDue() {
        surface.pollEvents();
        boolean slept = false;
        while (!sink.isDue()) {
            surface.awaitEvents();
            slept = true;
        }
        return slept;
    }

    private void release() {
        drawing = false;
        synchronized (wakeLock) {
            surfaceOpen = false;
        }
        offScreen.close();
    }

    /** Returns the whole window, in pixels of the framebuffer. */
    public Viewport viewport() {
        return viewport;
    }

    /** Returns the scale that the desktop asks for: 1 on a plain screen, and 2 on one with twice the density. */
    public double pixelRatio() {
        return surface().pixelRatio();
    }

    /** Returns how long the handler took over the previous frame. */
    public double frameSeconds() {
        return frameSeconds;
    }

    /**
     * Draws a scene in a view's viewport. Where the background is not opaque, what was drawn before shows through.
     *
     * @throws IllegalArgumentException if the viewport does not lie within the window
     */
    public void draw(Scene scene, View view, RenderOptions options) {
        Viewport pane = view.viewport();
        if (!viewport.contains(pane.origin())
                || !viewport.contains(pane.origin().plus(new Vec2(pane.width(), pane.height())))) {
            throw new IllegalArgumentException(
                    pane + " does not lie within a window of " + viewport.width() + "x" + viewport.height());
        }
        if (surface.isComplete() || Planner.isOnePass(view, options)) {
            surface().draw(scene, view, options);
        } else {
            surface().overlay(offScreen.draw(scene, view, options), pane.x(), pane.y());
        }
    }

    /** Lays a picture over the window, by its alpha, with its top left corner at a pixel. It may overhang. */
    public void overlay(Frame picture, int x, int y) {
        surface().overlay(picture, x, y);
    }

    /** Writes lines of text, white on a dark plate, at some place in an area. Lines too long for it are wrapped. */
    public void print(String text, Viewport area, Anchor anchor) {
        print(text, area, anchor, TextStyle.DEFAULT);
    }

    /**
     * Writes lines of text at some place in an area. Lines too long for it are wrapped. The font has one width, and covers
     * Latin, Greek and Cyrillic with their accents; any other character is a box.
     */
    public void print(String text, Viewport area, Anchor anchor, TextStyle style) {
        int margin = (int) Math.round(8 * pixelRatio());
        Label label = Label.of(text, style, pixelRatio(), area.width() - 2 * margin, 0);
        int left = anchor.left(area, label.width(), margin);
        labels.show(label, left, anchor.top(area, label.height(), margin), viewport, surface);
    }

    /**
     * Writes lines of text at a pixel. The anchor is the point of the text that goes there, and the side on which its lines
     * are flush. It may overhang the window.
     */
    public void print(String text, Vec2 pixel, Anchor anchor, TextStyle style) {
        print(text, pixel, anchor, style, viewport);
    }

    /**
     * Writes lines of text above a point of the world, within a view's viewport and under any projection. Nothing is
     * written if the point is outside the view's volume. Surfaces in front of the point do not hide the text.
     */
    public void print(String text, View view, Vec3 point, TextStyle style) {
        checkDrawing();
        if (view.sees(point)) {
            view.project(point).ifPresent(at -> print(text, at.pixel(), Anchor.BOTTOM, style, view.viewport()));
        }
    }

    private void print(String text, Vec2 pixel, Anchor anchor, TextStyle style, Viewport within) {
        Label label = Label.of(text, style, pixelRatio(), Integer.MAX_VALUE, anchor.across);
        double left = Math.rint(pixel.x() - anchor.across * label.width());
        labels.show(label, left, Math.rint(pixel.y() - anchor.down * label.height()), within, surface);
    }

    /** Returns what a view shows in the pixel under a window position. It casts a ray, and draws nothing. */
    public Optional<Hit> pick(Scene scene, View view, RenderOptions options, Vec2 position) {
        checkDrawing();
        return SceneQuery.of(scene).pick(view, options, position).map(hit -> new Hit(hit.node(), hit.point()));
    }

    /** Returns a copy of what has been drawn in this frame so far. */
    public Frame screenshot() {
        return surface().readPixels();
    }

    /** Sets the text of the title bar. */
    public void setTitle(String title) {
        surface().setTitle(title);
    }

    /** Hides the pointer and reports its moves as {@link Input#capturedMotion}, or frees it again. */
    public void setPointerCaptured(boolean captured) {
        if (captured != pointerCaptured) {
            surface().setPointerCaptured(captured);
            pointerCaptured = captured;
        }
    }

    /** Returns whether the pointer is captured. */
    public boolean isPointerCaptured() {
        return pointerCaptured;
    }

    /**
     * Fills the monitor that the window is on, at its present resolution, or goes back to the size before. The new size
     * comes with a later frame. A window that is a component of a Swing program stays as it is.
     */
    public void setFullScreen(boolean wanted) {
        checkDrawing();
        changeFullScreen(wanted);
    }

    private void changeFullScreen(boolean wanted) {
        if (wanted != fullScreen) {
            surface.setFullScreen(wanted);
            fullScreen = wanted;
        }
    }

    /** Returns whether full screen was asked for. */
    public boolean isFullScreen() {
        return fullScreen;
    }

    /**
     * Sets whether each frame waits for the display. Without that, frames come as fast as they can be drawn. Swing tells of
     * no vertical blank, so there they keep to the display's rate by the clock.
     */
    public void setVsync(boolean wanted) {
        checkDrawing();
        changeVsync(wanted);
    }

    private void changeVsync(boolean wanted) {
        if (wanted != vsync) {
            surface.setVsync(wanted);
            vsync = wanted;
        }
    }

    /** Returns whether each frame waits for the display. */
    public boolean hasVsync() {
        return vsync;
    }

    /** Asks for one more frame. A handler calls it for as long as something moves. */
    public void requestFrame() {
        sink.damaged();
        wake();
    }

    /** Closes the window once the present frame is done. */
    public void close() {
        sink.closeRequested();
        wake();
    }

    private void wake() {
        synchronized (wakeLock) {
            if (surfaceOpen && !isHandlerCalling()) {
                surface.wake();
            }
        }
    }

    private Surface surface() {
        checkDrawing();
        return surface;
    }

    private void checkDrawing() {
        if (!isHandlerCalling()) {
            throw new IllegalStateException("only the window's handler may do this, during a frame");
        }
    }

    private boolean isHandlerCalling() {
        return drawing && owner.equals(Thread.currentThread());
    }
}
