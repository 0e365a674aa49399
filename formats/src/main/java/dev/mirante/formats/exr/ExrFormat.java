package dev.mirante.formats.exr;

import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** Writes OpenEXR. */
public final class ExrFormat implements PictureFormat {
    @Override
    public String name() {
        return "exr";
    }

    @Override
    public String description() {
        return "OpenEXR in 32-bit floats: linear light, before exposure and tone mapping";
    }

    @Override
    public List<String> extensions() {
        return List.of("exr");
    }

    @Override
    public Class<Frame> pictureType() {
        return Frame.class;
    }

    @Override
    public Set<Frame.Output> outputs() {
        return Set.of(Frame.Output.LINEAR);
    }

    @Override
    public void write(Picture picture, OutputStream out) throws IOException {
        ExrWriter.write((Frame) picture, out);
    }
}
