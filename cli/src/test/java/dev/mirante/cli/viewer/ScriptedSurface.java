package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Surface;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.projection.Viewport;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/** A window on no display, whose user follows a script and then closes it. It shows nothing that is laid over it. */
final class ScriptedSurface implements Surface {
    /** Something that the user does. */
    interface Step extends BiConsumer<InputSink, ScriptedSurface> {}

    private final Deque<Step> steps;
    private final boolean patient;
    private final Renderer renderer;
    private final InputSink sink;
    private Viewport size = Viewport.of(48, 36);
    private Frame frame = Frame.of(1, 1);

    private ScriptedSurface(List<Step> steps, boolean patient, Renderer renderer, InputSink sink) {
        this.steps = new ArrayDeque<>(steps);
        this.patient = patient;
        this.renderer = renderer;
        this.sink = sink;
    }

    /** Runs a handler. A patient user takes each step once the window sleeps, and another one before every frame. */
    static void play(List<Step> steps, boolean patient, Renderer renderer, FrameHandler handler) {
        Window.run(
                (options, sink) -> new ScriptedSurface(steps, patient, renderer, sink), WindowOptions.DEFAULT, handler);
    }

    void resize(int width, int height) {
        size = Viewport.of(width, height);
        sink.damaged();
    }

    @Override
    public void pollEvents() {
        if (!patient) {
            awaitEvents();
        }
    }

    @Override
    public void awaitEvents() {
        if (steps.isEmpty()) {
            sink.closeRequested();
        } else {
            steps.remove().accept(sink, this);
        }
    }

    @Override
    public void wake() {}

    @Override
    public Viewport beginFrame() {
        frame = Frame.of(size.width(), size.height());
        return size;
    }

    @Override
    public double pixelRatio() {
        return 1;
    }

    @Override
    public void draw(Scene scene, View view, RenderOptions options) {
        renderer.render(scene, view, options, frame);
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public void overlay(Frame picture, int x, int y) {}

    @Override
    public Frame readPixels() {
        return frame;
    }

    @Override
    public void present() {
        if (patient) {
            // A glide takes its time anyway, and need not take a core too.
            LockSupport.parkNanos(50_000_000);
        }
    }

    @Override
    public Renderer renderer() {
        return renderer;
    }

    @Override
    public void setTitle(String title) {}

    @Override
    public void setPointerCaptured(boolean captured) {}

    @Override
    public void close() {
        renderer.close();
    }
}
