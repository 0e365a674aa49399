package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.Picture;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.Stages;

/** Offers the backend {@code svg}. */
public final class SvgPlugin implements BackendPlugin {
    public SvgPlugin() {}

    @Override
    public String name() {
        return "svg";
    }

    @Override
    public String description() {
        return "Line drawings with exact hidden lines, for SVG and DXF";
    }

    @Override
    public Class<? extends Picture> pictureType() {
        return Drawing.class;
    }

    @Override
    public Backend create(Arguments arguments, Stages stages) {
        return new SvgBackend(stages);
    }

    @Override
    public boolean uses(Class<? extends Plugin> stage) {
        return stage != RasterizerPlugin.class;
    }
}
