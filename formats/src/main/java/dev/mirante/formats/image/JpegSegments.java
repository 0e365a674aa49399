package dev.mirante.formats.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Reads what comes before a JPEG's pixels. It learns how the colours are stored, and takes out the colour profile: glTF
 * asks that it be ignored, and ImageIO would obey it. Any other picture passes as it is.
 */
final class JpegSegments {
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int PROFILE = 0xFFE2;
    private static final int ADOBE = 0xFFEE;
    /** The markers of frames begin with the baseline, extended and progressive ones, which are those in use. */
    private static final int FIRST_FRAME = 0xFFC0;

    private static final int PROGRESSIVE_FRAME = 0xFFC2;
    private static final int LAST_FRAME = 0xFFCF;
    private static final int HUFFMAN_TABLES = 0xFFC4;
    private static final int FILL = 0xFFFF;

    private final InputStream in;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private int components;
    private boolean transformed;

    JpegSegments(InputStream in) throws IOException {
        this.in = in;
        byte[] start = in.readNBytes(2);
        kept.writeBytes(start);
        if (start.length == 2 && ByteBuffer.wrap(start).getChar() == START_OF_IMAGE) {
            while (passSegment()) {}
        }
    }

    /** Returns the whole picture, less any profile. */
    InputStream stripped() {
        return new SequenceInputStream(new ByteArrayInputStream(kept.toByteArray()), in);
    }

    /** Returns whether the picture holds four inks. */
    boolean isCmyk() {
        return components == 4;
    }

    /** Returns whether the first three inks are stored as luma and chroma, which is called YCCK. */
    boolean isTransformed() {
        return transformed;
    }

    /** Returns false at the pixels, or at anything strange, which is left to the decoder. */
    private boolean passSegment() throws IOException {
        byte[] header = in.readNBytes(4);
        while (header.length == 4 && ByteBuffer.wrap(header).getChar(0) == FILL) {
            System.arraycopy(header, 1, header, 0, 3);
            if (in.readNBytes(header, 3, 1) == 0) {
                return false;
            }
        }
        int marker = header.length == 4 ? ByteBuffer.wrap(header).getChar(0) : 0;
        if (marker < FIRST_FRAME || marker == START_OF_SCAN) {
            kept.writeBytes(header);
            return false;
        }
        byte[] content = in.readNBytes(Math.max(0, ByteBuffer.wrap(header).getChar(2) - 2));
        note(marker, content);
        if (marker != PROFILE) {
            kept.writeBytes(header);
            kept.writeBytes(content);
        }
        return true;
    }

    private void note(int marker, byte[] content) throws IOException {
        if (marker <= LAST_FRAME && marker != HUFFMAN_TABLES && content.length > 5) {
            if (marker > PROGRESSIVE_FRAME || content[0] != Byte.SIZE) {
                throw new IOException("it is a lossless, arithmetic or 12-bit JPEG, which cannot be read");
            }
            components = content[5];
        } else if (marker == ADOBE
                && content.length > 11
                && new String(content, StandardCharsets.ISO_8859_1).startsWith("Adobe")) {
            transformed = content[11] != 0;
        }
    }
}
