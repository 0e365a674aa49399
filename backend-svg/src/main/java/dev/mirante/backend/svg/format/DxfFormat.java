package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Picture;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes a drawing as an ASCII DXF of release 12, the one that every CAD program and cutter reads. */
public final class DxfFormat implements PictureFormat {
    public DxfFormat() {}

    @Override
    public String name() {
        return "dxf";
    }

    @Override
    public String description() {
        return "Line drawings as ASCII DXF (release 12), for CAD programs";
    }

    @Override
    public List<String> extensions() {
        return List.of("dxf");
    }

    @Override
    public Class<? extends Picture> pictureType() {
        return Drawing.class;
    }

    @Override
    public void write(Picture picture, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        new DxfWriter((Drawing) picture, out).write();
        out.flush();
    }
}
