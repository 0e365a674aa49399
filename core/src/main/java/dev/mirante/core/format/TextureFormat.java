package dev.mirante.core.format;

import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Decodes pictures into textures, for every model format and for {@link Formats#loadTexture}. A picture goes to the
 * first format by name that recognises it. Its size is asked for first and held against the limits and the heap, so a
 * decoder need not know them. A decoder calls {@link dev.mirante.core.work.Cancellation#check} every few milliseconds.
 */
public interface TextureFormat extends Plugin {
    /** What a picture's header says: its columns and rows. */
    record Size(int width, int height) {}

    /** Returns what people call the pictures that this decodes, such as {@code PNG}, for messages. */
    List<String> labels();

    /** Returns whether a picture is of this format, judging by its first 64 bytes, or all of a shorter one. */
    boolean recognizes(byte[] head);

    /**
     * Reads no more than the header, from a buffered stream at the picture's first byte, which the caller closes.
     *
     * @throws IOException if the picture is damaged, with the cause in plain words
     */
    Size size(InputStream in) throws IOException;

    /**
     * Reads the pixels as they are stored, with no colour profile applied, from another such stream.
     *
     * @throws IOException if the picture is damaged, with the cause in plain words
     */
    Texture read(InputStream in) throws IOException;
}
