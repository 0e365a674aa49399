package dev.mirante.core.render;

import dev.mirante.clipping.LineClipper;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;

/** Offers a line clipper by name. */
public interface LineClipperPlugin extends Plugin {
    /** Returns a clipper that many threads may use at once. */
    LineClipper create(Arguments arguments);
}
