import org.jspecify.annotations.NullMarked;

/** The software pipeline, from a scene to colour, depth and ids. It offers the rasterizers as plugins. */
@NullMarked
@SuppressWarnings("module") // The module named in the qualified export is built after this one.
module dev.mirante.raster {
    requires dev.mirante.core;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.mirante.raster to
            dev.mirante.backend.awt;

    provides dev.mirante.core.render.RasterizerPlugin with
            dev.mirante.raster.reference.ReferencePlugin,
            dev.mirante.raster.tiled.TiledPlugin;
}
