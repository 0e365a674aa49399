package dev.mirante.benchmarks.raster;

import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Renderer;
import dev.mirante.projection.Viewport;

/** A flight's frames, drawn by the software backend as a game would: from clearing to finished pixels. */
public final class Loop implements AutoCloseable {
    private final Flight flight;
    private final Viewport viewport;
    private final Frame frame;
    private final Renderer renderer;

    public Loop(Flight flight, Viewport viewport, EngineOptions options) {
        this.flight = flight;
        this.viewport = viewport;
        frame = Frame.of(viewport.width(), viewport.height());
        try (Mirante engine = Mirante.create(options)) {
            renderer = engine.newRenderer();
        }
    }

    public Frame next() {
        renderer.render(flight.scene(), flight.advance(viewport), flight.options(), frame);
        return frame;
    }

    @Override
    public void close() {
        renderer.close();
    }
}
