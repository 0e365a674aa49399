package dev.mirante.formats.image;

import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes PNG. */
public final class PngFormat implements PictureFormat {
    @Override
    public String name() {
        return "png";
    }

    @Override
    public String description() {
        return "PNG in 8-bit sRGB, with alpha where the picture has any";
    }

    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public Class<Frame> pictureType() {
        return Frame.class;
    }

    @Override
    public void write(Picture picture, OutputStream out) throws IOException {
        PngWriter.write((Frame) picture, out);
    }
}
