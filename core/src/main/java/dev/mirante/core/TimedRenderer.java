package dev.mirante.core;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;

/** Holds each frame of a renderer to the time limit. */
record TimedRenderer(Renderer renderer, Limits limits) implements Renderer {
    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        new Cancellation().watch(limits, () -> {
            renderer.render(scene, view, options, target);
            return target;
        });
    }

    @Override
    public void close() {
        renderer.close();
    }
}
