package dev.mirante.backend.awt.internal;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Surface;
import dev.mirante.projection.Viewport;
import java.awt.EventQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws for a screen, off the event thread, into one of two images while the screen shows the other. */
public class SwingSurface implements Surface {
    private final PictureComponent screen;
    private final Renderer renderer;
    private PictureComponent.Metrics metrics;
    private FrameImage back = new FrameImage(1, 1);
    private @Nullable FrameImage front;
    /** Where a picture that is not opaque is drawn first. */
    private @Nullable Frame layer;

    private boolean vsync = true;
    private long nextFrameNanos = System.nanoTime();

    /** Creates the surface on the thread that will draw, and waits until the screen has a size. */
    public SwingSurface(PictureComponent screen, InputSink sink, Supplier<Renderer> renderers) {
        this.screen = screen;
        this.renderer = renderers.get();
        screen.connect(sink);
        screen.awaitLayout();
        metrics = screen.metrics();
    }

    @Override
    public void pollEvents() {
        // Events come by themselves, on the event thread.
        if (Thread.currentThread().isInterrupted()) {
            screen.requestClose();
        }
    }

    @Override
    public void awaitEvents() {
        screen.awaitEvents();
    }

    @Override
    public void wake() {
        screen.wake();
    }

    @Override
    public Viewport beginFrame() {
        metrics = screen.metrics();
        Viewport size = metrics.pixels();
        if (back.frame().width() != size.width() || back.frame().height() != size.height()) {
            back = new FrameImage(size.width(), size.height());
        }
        back.clear();
        return size;
    }

    @Override
    public double pixelRatio() {
        return metrics.ratio();
    }

    @Override
    public void draw(Scene scene, View view, RenderOptions options) {
        if (options.background().alpha() == 1) {
            renderer.render(scene, view, options, back.frame());
            return;
        }
        if (layer == null
                || layer.width() != back.frame().width()
                || layer.height() != back.frame().height()) {
            layer = Frame.of(back.frame().width(), back.frame().height());
        }
        renderer.render(scene, view, options, layer);
        back.overlay(layer, 0, 0, view.viewport());
    }

    @Override
    public boolean isComplete() {
        return renderer.isComplete();
    }

    @Override
    public void overlay(Frame picture, int x, int y) {
        back.overlay(picture, x, y, metrics.pixels());
    }

    @Override
    public Frame readPixels() {
        return back.copy();
    }

    @Override
    public void present() {
        FrameImage finished = back;
        screen.display(finished.image());
        back = front != null ? front : new FrameImage(1, 1);
        front = finished;
        if (vsync) {
            keepPace();
        }
    }

    /** Swing tells of no vertical blank, so this keeps to the display's pace by the clock. */
    private void keepPace() {
        long now = System.nanoTime();
        LockSupport.parkNanos(nextFrameNanos - now);
        nextFrameNanos = now + Math.max(0, nextFrameNanos - now) + 1_000_000_000L / metrics.framesPerSecond();
    }

    @Override
    public Renderer renderer() {
        return renderer;
    }

    @Override
    public void setTitle(String title) {
        // A panel's window belongs to its host.
    }

    @Override
    public void setPointerCaptured(boolean captured) {
        EventQueue.invokeLater(() -> screen.input().setPointerCaptured(captured));
    }

    @Override
    public void setVsync(boolean wanted) {
        vsync = wanted;
    }

    @Override
    public void close() {
        setPointerCaptured(false);
        renderer.close();
    }
}
