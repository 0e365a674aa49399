package dev.mirante.core.builtin;

import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.internal.PluginKinds;
import dev.mirante.core.movie.MovieFormat;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.core.render.LineClipperPlugin;
import dev.mirante.core.render.PolygonClipperPlugin;
import dev.mirante.core.render.RasterizerPlugin;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.ProjectionPlugin;
import java.util.List;

/** Names the plugin contracts of this module, so that the registry need not know them. */
public final class CoreKinds implements PluginKinds {
    public CoreKinds() {}

    @Override
    public List<Kind> kinds() {
        return List.of(
                new Kind("camera", CameraPlugin.class),
                new Kind("projection", ProjectionPlugin.class),
                new Kind("line-clipper", LineClipperPlugin.class),
                new Kind("polygon-clipper", PolygonClipperPlugin.class),
                new Kind("rasterizer", RasterizerPlugin.class),
                new Kind("shading", ShadingPlugin.class),
                new Kind("effect", EffectPlugin.class),
                new Kind("model-format", ModelFormat.class),
                new Kind("texture-format", TextureFormat.class),
                new Kind("picture-format", PictureFormat.class),
                new Kind("movie-format", MovieFormat.class),
                new Kind("backend", BackendPlugin.class));
    }
}
