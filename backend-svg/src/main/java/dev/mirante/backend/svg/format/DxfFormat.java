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

/** Writes a drawing as an ASCII DXF of release 12, which every program reads, or with arcs of release 2000. */
public final class DxfFormat implements PictureFormat {
    public DxfFormat() {}

    @Override
    public String name() {
        return "dxf";
    }

    @Override
    public String description() {
        return "Line drawings as ASCII DXF (release 12, or 2000 with arcs), for CAD programs";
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
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Drawing drawing = (Drawing) picture;
        if (drawing.hasArcs()) {
            new Dxf2000Writer(drawing, new DxfGroups(drawing, out)).write();
        } else {
            new Dxf12Writer(drawing, new DxfGroups(drawing, out)).write();
        }
        out.flush();
    }
}
