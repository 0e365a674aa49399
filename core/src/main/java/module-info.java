import org.jspecify.annotations.NullMarked;

/** Scenes, render options, frames, the plugin contracts and the engine's front door. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module dev.mirante.core {
    requires transitive com.google.guice;
    requires transitive dev.mirante.camera;
    requires transitive dev.mirante.clipping;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.mirante.core;
    exports dev.mirante.core.drawing;
    exports dev.mirante.core.plugin;
    exports dev.mirante.core.render;
    exports dev.mirante.core.scene;
    exports dev.mirante.core.edges to
            dev.mirante.raster,
            dev.mirante.backend.lwjgl,
            dev.mirante.backend.svg;
    exports dev.mirante.core.internal to
            dev.mirante.cli,
            dev.mirante.formats;
    exports dev.mirante.core.pipeline to
            dev.mirante.raster,
            dev.mirante.backend.awt,
            dev.mirante.backend.lwjgl,
            dev.mirante.backend.svg;

    uses dev.mirante.core.render.BackendPlugin;
    uses dev.mirante.core.render.LineClipperPlugin;
    uses dev.mirante.core.render.PolygonClipperPlugin;
    uses dev.mirante.core.render.RasterizerPlugin;

    provides dev.mirante.core.render.LineClipperPlugin with
            dev.mirante.core.builtin.CohenSutherlandPlugin,
            dev.mirante.core.builtin.LiangBarskyPlugin;
    provides dev.mirante.core.render.PolygonClipperPlugin with
            dev.mirante.core.builtin.SutherlandHodgmanPlugin;
}
