package dev.mirante.core.render;

import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;

/** Offers a polygon clipper by name. */
public interface PolygonClipperPlugin extends Plugin {
    /** Returns a clipper that many threads may use at once. */
    PolygonClipper create(Arguments arguments);
}
