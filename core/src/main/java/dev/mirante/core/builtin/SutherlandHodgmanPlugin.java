package dev.mirante.core.builtin;

import dev.mirante.clipping.PolygonClipper;
import dev.mirante.clipping.SutherlandHodgman;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.PolygonClipperPlugin;

/** Offers {@link SutherlandHodgman}. */
public final class SutherlandHodgmanPlugin implements PolygonClipperPlugin {
    @Override
    public String name() {
        return "sutherland-hodgman";
    }

    @Override
    public String description() {
        return "Cuts a polygon at one plane after another, carrying its attributes";
    }

    @Override
    public PolygonClipper create(Arguments arguments) {
        return new SutherlandHodgman();
    }
}
