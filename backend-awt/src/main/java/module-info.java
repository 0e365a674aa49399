import org.jspecify.annotations.NullMarked;

/** The software backend: off screen, as images, in a Swing component and in a window. */
@NullMarked
module dev.mirante.backend.awt {
    requires transitive dev.mirante.core;
    requires transitive java.desktop;
    requires dev.mirante.raster;
    requires static org.jspecify;

    exports dev.mirante.backend.awt;

    provides dev.mirante.core.render.BackendPlugin with
            dev.mirante.backend.awt.internal.AwtPlugin;
}
