package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a drawing as one page of PDF. PDFBox is not loaded until then. */
public final class PdfFormat implements PictureFormat {
    public PdfFormat() {}

    /** Returns the length on paper of a drawing's unit. There are 96 pixels to the inch, as in SVG. */
    static double millimetersPer(Drawing.Unit unit) {
        return unit == Drawing.Unit.MILLIMETER ? 1 : 25.4 / 96;
    }

    @Override
    public String name() {
        return "pdf";
    }

    @Override
    public String description() {
        return "Line drawings as PDF, true to scale, with arcs and searchable text";
    }

    @Override
    public List<String> extensions() {
        return List.of("pdf");
    }

    @Override
    public Class<? extends Picture> pictureType() {
        return Drawing.class;
    }

    @Override
    public void write(Picture picture, OutputStream stream) throws IOException {
        PdfWriter.write(((Drawing) picture).withArcs(), stream);
    }
}
