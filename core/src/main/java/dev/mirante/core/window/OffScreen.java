package dev.mirante.core.window;

import dev.mirante.camera.View;
import dev.mirante.core.frame.Renderers;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** What a window cannot draw directly: sections, curved lenses, and the ids and depths that picking needs. */
final class OffScreen {
    /** Enough for every pane of a window to keep its frame. */
    private static final int MOST_FRAMES = 4;

    private final Renderer renderer;
    private final Deque<Frame> frames = new ArrayDeque<>();

    OffScreen(Surface surface) {
        // The surface owns its renderer, so the decorators get one that does not pass on their close.
        renderer = Renderers.complete(
                (scene, view, options, target) -> surface.renderer().render(scene, view, options, target));
    }

    /** Returns a view's picture, in a frame that will be used again. */
    Frame draw(Scene scene, View view, RenderOptions options) {
        Frame frame = frameFor(view.viewport());
        renderer.render(scene, atOrigin(view), options, frame);
        return frame;
    }

    Optional<Hit> pick(Scene scene, View view, RenderOptions options, Vec2 position) {
        Viewport pane = view.viewport();
        int x = (int) Math.floor(position.x() - pane.x());
        int y = (int) Math.floor(position.y() - pane.y());
        if (x < 0 || y < 0 || x >= pane.width() || y >= pane.height()) {
            return Optional.empty();
        }
        Frame frame = Frame.of(pane.width(), pane.height(), Frame.Output.DEPTH, Frame.Output.IDS);
        renderer.render(scene, atOrigin(view), options.withSamples(1), frame);
        int id = frame.idAt(x, y);
        List<Node> nodes = scene.nodes();
        if (id < 0 || id >= nodes.size()) {
            return Optional.empty();
        }
        return view.findRayThrough(pane.origin().plus(new Vec2(x + 0.5, y + 0.5)))
                .map(ray -> new Hit(nodes.get(id), atDepth(view, ray, frame.depthAt(x, y))));
    }

    void close() {
        renderer.close();
    }

    /** Depth grows in proportion along any ray, so two of its points give the rate. */
    private static Vec3 atDepth(View view, Ray ray, double depth) {
        double start = view.distanceTo(ray.origin());
        double stride = Math.abs(depth - start);
        double gain = view.distanceTo(ray.at(stride)) - start;
        return gain > 0 ? ray.at(stride * (depth - start) / gain) : ray.origin();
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
