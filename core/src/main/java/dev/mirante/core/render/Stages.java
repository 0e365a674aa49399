package dev.mirante.core.render;

import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.work.Workers;

/** The stages that a backend is assembled from, as the engine's options or its host chose them. */
public interface Stages {
    /** Returns the engine's options. */
    EngineOptions options();

    /** Returns the line clipper. */
    LineClipper lineClipper();

    /** Returns the polygon clipper. */
    PolygonClipper polygonClipper();

    /** Returns a rasterizer, which the caller closes. A rasterizer plugin gets the default one, which it may wrap. */
    Rasterizer newRasterizer();

    /** Returns the engine's pool of threads. Stages that belong to no engine make a new one. */
    default Workers workers() {
        return new Workers(options().threads());
    }
}
