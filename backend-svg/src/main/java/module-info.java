import org.jspecify.annotations.NullMarked;

/** Line drawings with exact hidden lines, and their SVG and DXF files. It is used through the engine, as plugins. */
@NullMarked
module dev.mirante.backend.svg {
    requires dev.mirante.core;
    requires dev.mirante.geometry;
    requires static org.jspecify;

    provides dev.mirante.core.render.BackendPlugin with
            dev.mirante.backend.svg.SvgPlugin;
    provides dev.mirante.core.format.PictureFormat with
            dev.mirante.backend.svg.format.DxfFormat,
            dev.mirante.backend.svg.format.SvgFormat;
}
