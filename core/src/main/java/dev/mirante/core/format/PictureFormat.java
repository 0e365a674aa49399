package dev.mirante.core.format;

import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** Writes one kind of picture file, which is chosen by the output's extension. */
public interface PictureFormat extends Plugin {
    /** Returns the extensions of such files, in lower case and without the dot. */
    List<String> extensions();

    /** Returns the kind of picture that this format holds: frames of pixels, or line drawings. */
    Class<? extends Picture> pictureType();

    /** Returns what a frame should hold besides its pixels to be written in full, such as its linear light. */
    default Set<Frame.Output> outputs() {
        return Set.of();
    }

    /** Writes a picture of the {@link #pictureType} to a buffered stream, and leaves the stream open. */
    void write(Picture picture, OutputStream out) throws IOException;
}
