package dev.mirante.core.builtin;

import dev.mirante.clipping.CohenSutherland;
import dev.mirante.clipping.LineClipper;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.LineClipperPlugin;

/** Offers {@link CohenSutherland}. */
public final class CohenSutherlandPlugin implements LineClipperPlugin {
    @Override
    public String name() {
        return "cohen-sutherland";
    }

    @Override
    public String description() {
        return "Cuts a line at one plane after another, as its ends' region codes say";
    }

    @Override
    public LineClipper create(Arguments arguments) {
        return new CohenSutherland();
    }
}
