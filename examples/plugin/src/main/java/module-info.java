/** A third party's plugin, which uses only Mirante's public API and exports nothing. */
module org.example.lenses {
    requires dev.mirante.core;

    provides dev.mirante.core.render.EffectPlugin with
            org.example.lenses.VignettePlugin;
    provides dev.mirante.core.render.ShadingPlugin with
            org.example.lenses.GoochPlugin;
    provides dev.mirante.core.viewing.CameraPlugin with
            org.example.lenses.DollyZoomPlugin;
    provides dev.mirante.core.viewing.ProjectionPlugin with
            org.example.lenses.PaniniPlugin;
}
