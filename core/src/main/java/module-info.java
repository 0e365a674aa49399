import org.jspecify.annotations.NullMarked;

/** Scenes, render options, frames, the plugin contracts and the engine's front door. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module dev.mirante.core {
    requires transitive com.google.guice;
    requires transitive dev.mirante.camera;
    requires transitive dev.mirante.clipping;
    // Guice is an automatic module, so it cannot ask for the two that it needs.
    requires com.google.common;
    requires jakarta.inject;
    requires dev.mirante.geometry;
    requires org.objectweb.asm;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.mirante.core;
    exports dev.mirante.core.animation;
    exports dev.mirante.core.drawing;
    exports dev.mirante.core.effect;
    exports dev.mirante.core.format;
    exports dev.mirante.core.movie;
    exports dev.mirante.core.graph;
    exports dev.mirante.core.plugin;
    exports dev.mirante.core.query;
    exports dev.mirante.core.render;
    exports dev.mirante.core.scene;
    exports dev.mirante.core.shading;
    exports dev.mirante.core.sheet;
    exports dev.mirante.core.spi;
    exports dev.mirante.core.surface;
    exports dev.mirante.core.viewing;
    exports dev.mirante.core.walk;
    exports dev.mirante.core.window;
    exports dev.mirante.core.work;

    // What only Mirante's own modules share.
    exports dev.mirante.core.edges to
            dev.mirante.raster,
            dev.mirante.backend.lwjgl,
            dev.mirante.backend.svg;
    exports dev.mirante.core.frame to
            dev.mirante.backend.awt,
            dev.mirante.raster,
            dev.mirante.backend.lwjgl;
    exports dev.mirante.core.internal to
            dev.mirante.capture,
            dev.mirante.cli,
            dev.mirante.explain,
            dev.mirante.formats,
            dev.mirante.raster,
            dev.mirante.backend.lwjgl,
            dev.mirante.backend.svg;
    exports dev.mirante.core.lanes to
            dev.mirante.raster;
    exports dev.mirante.core.lines to
            dev.mirante.raster,
            dev.mirante.backend.lwjgl;
    exports dev.mirante.core.mesh to
            dev.mirante.cli,
            dev.mirante.formats,
            dev.mirante.raster,
            dev.mirante.backend.lwjgl,
            dev.mirante.backend.svg;
    exports dev.mirante.core.section to
            dev.mirante.backend.svg;

    uses dev.mirante.core.format.ModelFormat;
    uses dev.mirante.core.format.PictureFormat;
    uses dev.mirante.core.format.TextureFormat;
    uses dev.mirante.core.internal.PluginKinds;
    uses dev.mirante.core.movie.MovieFormat;
    uses dev.mirante.core.render.BackendPlugin;
    uses dev.mirante.core.render.EffectPlugin;
    uses dev.mirante.core.render.LineClipperPlugin;
    uses dev.mirante.core.render.PolygonClipperPlugin;
    uses dev.mirante.core.render.RasterizerPlugin;
    uses dev.mirante.core.render.ShadingPlugin;
    uses dev.mirante.core.viewing.CameraPlugin;
    uses dev.mirante.core.viewing.ProjectionPlugin;

    provides dev.mirante.core.internal.PluginKinds with
            dev.mirante.core.builtin.CoreKinds;
    provides dev.mirante.core.render.LineClipperPlugin with
            dev.mirante.core.builtin.CohenSutherlandPlugin,
            dev.mirante.core.builtin.LiangBarskyPlugin;
    provides dev.mirante.core.render.PolygonClipperPlugin with
            dev.mirante.core.builtin.SutherlandHodgmanPlugin;
    provides dev.mirante.core.render.ShadingPlugin with
            dev.mirante.core.builtin.ShadingPlugins.Flat,
            dev.mirante.core.builtin.ShadingPlugins.Gouraud,
            dev.mirante.core.builtin.ShadingPlugins.Pbr,
            dev.mirante.core.builtin.ShadingPlugins.Phong,
            dev.mirante.core.builtin.ShadingPlugins.Unlit;
    provides dev.mirante.core.viewing.CameraPlugin with
            dev.mirante.core.viewing.builtin.FilmPlugin,
            dev.mirante.core.viewing.builtin.FollowPlugin,
            dev.mirante.core.viewing.builtin.FpsPlugin,
            dev.mirante.core.viewing.builtin.LookAtPlugin,
            dev.mirante.core.viewing.builtin.OpenCvPlugin,
            dev.mirante.core.viewing.builtin.OrbitPlugin,
            dev.mirante.core.viewing.builtin.PanTiltPlugin,
            dev.mirante.core.viewing.builtin.VrcPlugin;
    provides dev.mirante.core.viewing.ProjectionPlugin with
            dev.mirante.core.viewing.builtin.CabinetPlugin,
            dev.mirante.core.viewing.builtin.CalibratedPlugin,
            dev.mirante.core.viewing.builtin.CavalierPlugin,
            dev.mirante.core.viewing.builtin.EquirectPlugin,
            dev.mirante.core.viewing.builtin.FisheyePlugin,
            dev.mirante.core.viewing.builtin.FrustumPlugin,
            dev.mirante.core.viewing.builtin.GeneralPlugin,
            dev.mirante.core.viewing.builtin.MatrixPlugin,
            dev.mirante.core.viewing.builtin.ObliquePlugin,
            dev.mirante.core.viewing.builtin.OrthoPlugin,
            dev.mirante.core.viewing.builtin.PerspectivePlugin;
}
