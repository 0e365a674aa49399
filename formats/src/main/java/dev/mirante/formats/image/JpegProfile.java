package dev.mirante.formats.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;

/** Takes the colour profile out of a JPEG. glTF asks that it be ignored, and ImageIO would obey it. */
final class JpegProfile {
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int PROFILE = 0xFFE2;
    private static final int FIRST_MARKER = 0xFFC0;
    private static final int FILL = 0xFFFF;

    private JpegProfile() {}

    /** Returns a picture with no profile if it is a JPEG, and otherwise as it is. */
    static InputStream strip(InputStream in) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        byte[] start = in.readNBytes(2);
        kept.writeBytes(start);
        if (start.length == 2 && ByteBuffer.wrap(start).getChar() == START_OF_IMAGE) {
            while (passSegment(in, kept)) {}
        }
        return new SequenceInputStream(new ByteArrayInputStream(kept.toByteArray()), in);
    }

    /** Returns false at the pixels, or at anything strange, which is left to the decoder. */
    private static boolean passSegment(InputStream in, ByteArrayOutputStream kept) throws IOException {
        byte[] header = in.readNBytes(4);
        int marker = header.length == 4 ? ByteBuffer.wrap(header).getChar(0) : FILL;
        if (marker < FIRST_MARKER || marker == FILL || marker == START_OF_SCAN) {
            kept.writeBytes(header);
            return false;
        }
        byte[] content = in.readNBytes(Math.max(0, ByteBuffer.wrap(header).getChar(2) - 2));
        if (marker != PROFILE) {
            kept.writeBytes(header);
            kept.writeBytes(content);
        }
        return true;
    }
}
