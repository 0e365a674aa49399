package dev.mirante.core.frame;

import dev.mirante.core.lens.LensRenderer;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.section.SectionRenderer;

/** Adds to a backend's renderer what is done alike for all backends. */
public final class Renderers {
    private Renderers() {}

    /** Returns a renderer for all views and options, which draws through one that knows planar, uncut scenes only. */
    public static Renderer complete(Renderer planar) {
        return complete(planar, Runtime.getRuntime().availableProcessors());
    }

    /** Returns such a renderer, which does its own part of the work on some threads. */
    public static Renderer complete(Renderer planar, int threads) {
        return new SectionRenderer(new LensRenderer(planar, threads));
    }
}
