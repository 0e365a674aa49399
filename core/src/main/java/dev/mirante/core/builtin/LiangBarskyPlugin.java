package dev.mirante.core.builtin;

import dev.mirante.clipping.LiangBarsky;
import dev.mirante.clipping.LineClipper;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.LineClipperPlugin;

/** Offers {@link LiangBarsky}. */
public final class LiangBarskyPlugin implements LineClipperPlugin {
    @Override
    public String name() {
        return "liang-barsky";
    }

    @Override
    public String description() {
        return "Narrows the range of a line's parameter, then cuts once";
    }

    @Override
    public LineClipper create(Arguments arguments) {
        return new LiangBarsky();
    }
}
