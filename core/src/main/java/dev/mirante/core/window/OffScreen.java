package dev.mirante.core.window;

import dev.mirante.camera.View;
import dev.mirante.core.frame.Planner;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import java.util.ArrayDeque;
import java.util.Deque;

/** What a window cannot draw directly: sections and curved lenses. */
final class OffScreen {
    /** Enough for every pane of a window to keep its frame. */
    private static final int MOST_FRAMES = 4;

    private final Surface surface;
    private final Renderer renderer;
    private final Deque<Frame> frames = new ArrayDeque<>();

    OffScreen(Surface surface) {
        this.surface = surface;
        // The surface owns its renderer, so the planner gets one that does not pass on its close.
        renderer = Planner.completing(
                (scene, view, options, target) -> surface.renderer().render(scene, view, options, target),
                new Workers(Runtime.getRuntime().availableProcessors()));
    }

    /** Returns a view's picture, in a frame that will be used again. */
    Frame draw(Scene scene, View view, RenderOptions options) {
        Frame frame = frameFor(view.viewport());
        Renderer own = surface.renderer();
        (own.isComplete() ? own : renderer).render(scene, atOrigin(view), options, frame);
        return frame;
    }

    void close() {
        renderer.close();
    }

    private static View atOrigin(View view) {
        return view.withViewport(
                Viewport.of(view.viewport().width(), view.viewport().height()));
    }

    private Frame frameFor(Viewport pane) {
        for (Frame frame : frames) {
            if (frame.width() == pane.width() && frame.height() == pane.height()) {
                return frame;
            }
        }
        if (frames.size() == MOST_FRAMES) {
            frames.removeLast();
        }
        frames.addFirst(Frame.of(pane.width(), pane.height()));
        return frames.getFirst();
    }
}
