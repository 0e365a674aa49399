import org.jspecify.annotations.NullMarked;

/** Line drawings with exact hidden lines, and their SVG, DXF and PDF files. It is used through the engine, as plugins. */
@NullMarked
module dev.mirante.backend.svg {
    requires dev.mirante.core;
    requires dev.mirante.geometry;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    // PDFBox is an automatic module, so it cannot ask for the two that it needs.
    requires java.desktop;
    requires org.apache.commons.logging;
    requires org.slf4j;
    requires static org.jspecify;

    provides dev.mirante.core.render.BackendPlugin with
            dev.mirante.backend.svg.SvgPlugin;
    provides dev.mirante.core.format.PictureFormat with
            dev.mirante.backend.svg.format.DxfFormat,
            dev.mirante.backend.svg.format.PdfFormat,
            dev.mirante.backend.svg.format.SvgFormat;
}
