package dev.mirante.formats.image;

import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes JPEG. */
public final class JpegFormat implements PictureFormat {
    @Override
    public String name() {
        return "jpeg";
    }

    @Override
    public String description() {
        return "JPEG of high quality; what is transparent is laid over white";
    }

    @Override
    public List<String> extensions() {
        return List.of("jpg", "jpeg");
    }

    @Override
    public Class<Frame> pictureType() {
        return Frame.class;
    }

    @Override
    public void write(Picture picture, OutputStream out) throws IOException {
        JpegWriter.write((Frame) picture, out);
    }
}
