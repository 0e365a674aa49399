package dev.mirante.ktx;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The start of a KTX2 file that is one flat picture, in a format that can be decoded.
 *
 * @param channels the bytes of a plain pixel, or 0 for Basis Universal
 * @param levels the number of mipmaps stored, at least 1
 * @param scheme the supercompression
 */
record KtxHeader(int width, int height, int channels, int levels, int scheme) {
    static final int SIZE = 80;
    static final int LEVELS_AT = 40;
    static final int BASIS_LZ = 1;

    private static final byte[] MAGIC = "\u00abKTX 20\u00bb\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1);
    private static final int LAST_SCHEME = 3;

    /** Room for the tables, and for whatever notes a file carries. */
    private static final int MOST_OVERHEAD = 16 << 20;

    static boolean startsIn(byte[] head) {
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static KtxHeader read(byte[] head) throws IOException {
        if (head.length < SIZE) {
            throw new EOFException();
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int vkFormat = bytes.getInt(12);
        // Vulkan's numbers for no format, and for R8G8B8 and R8G8B8A8 as plain numbers and as sRGB.
        int channels = switch (vkFormat) {
            case 0 -> 0;
            case 23, 29 -> 3;
            case 37, 43 -> 4;
            default ->
                throw new IOException("its pixels are in Vulkan's format " + vkFormat
                        + ", and only Basis Universal and bytes of RGB or RGBA are supported");
        };
        int width = bytes.getInt(20);
        int height = bytes.getInt(24);
        if (height == 0 || bytes.getInt(28) != 0 || bytes.getInt(32) != 0 || bytes.getInt(36) != 1) {
            throw new IOException("it is a row, a volume, an array or a cube map, and not one flat picture");
        }
        int levels = bytes.getInt(LEVELS_AT);
        int scheme = bytes.getInt(44);
        if (width < 1 || height < 1 || levels < 0 || levels > Integer.SIZE) {
            throw damaged("it states " + levels + " levels of " + width + "x" + height);
        }
        if (scheme < 0 || scheme > LAST_SCHEME || (scheme == BASIS_LZ && channels != 0)) {
            throw damaged("it states the supercompression " + scheme);
        }
        return new KtxHeader(width, height, channels, Math.max(1, levels), scheme);
    }

    static IOException damaged(String how) {
        return new IOException("the picture is damaged: " + how);
    }

    /** Returns the number of blocks of four by four pixels. */
    long blocks() {
        return ((width + 3L) / 4) * ((height + 3L) / 4);
    }

    /** All mipmaps together have at most twice the pixels of the first. */
    int mostFileBytes() {
        return (int) Math.min(Integer.MAX_VALUE - 8, MOST_OVERHEAD + 8L * Math.min(Integer.MAX_VALUE, 16 * blocks()));
    }
}
