package dev.mirante.formats.image;

import dev.mirante.core.render.Frame;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes one frame, a row at a time. It uses no ImageIO, whose start alone takes longer than this does. */
final class PngWriter {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte TRUE_COLOR = 2;
    private static final byte TRUE_COLOR_WITH_ALPHA = 6;
    /** Each byte less the one above it: the cheapest filter that flattens both shading and plain backgrounds. */
    private static final byte FILTER_UP = 2;
    /** The last of zlib's fast levels. */
    private static final int LEVEL = 3;

    private final Frame frame;
    private final DataOutputStream out;
    private final boolean opaque;
    private final byte[] row;
    private final byte[] compressed = new byte[1 << 16];
    private int compressedSize;

    PngWriter(Frame frame, OutputStream out) {
        this.frame = frame;
        this.out = new DataOutputStream(out);
        opaque = isOpaque(frame.pixels());
        row = new byte[1 + frame.width() * (opaque ? 3 : 4)];
    }

    void write() throws IOException {
        out.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(frame.width()).putInt(frame.height());
        header.put((byte) Byte.SIZE).put(opaque ? TRUE_COLOR : TRUE_COLOR_WITH_ALPHA);
        chunk("IHDR", header.array(), header.capacity());
        chunk("sRGB", new byte[1], 1);
        writePixels();
        chunk("IEND", compressed, 0);
    }

    private void writePixels() throws IOException {
        Deflater deflater = new Deflater(LEVEL);
        try {
            for (int y = 0; y < frame.height(); y++) {
                filter(y);
                deflater.setInput(row);
                while (!deflater.needsInput()) {
                    drain(deflater);
                }
            }
            deflater.finish();
            while (!deflater.finished()) {
                drain(deflater);
            }
            chunk("IDAT", compressed, compressedSize);
        } finally {
            deflater.end();
        }
    }

    private void filter(int y) {
        int[] pixels = frame.pixels();
        int width = frame.width();
        int step = opaque ? 3 : 4;
        Arrays.fill(row, (byte) 0);
        row[0] = FILTER_UP;
        for (int i = y * width, at = 1; at < row.length; i++, at += step) {
            int pixel = pixels[i];
            int above = y == 0 ? 0 : pixels[i - width];
            if (pixel != above) {
                row[at] = (byte) ((pixel >> 16) - (above >> 16));
                row[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
                row[at + 2] = (byte) (pixel - above);
                if (!opaque) {
                    row[at + 3] = (byte) ((pixel >> 24) - (above >> 24));
                }
            }
        }
    }

    private void drain(Deflater deflater) throws IOException {
        if (compressedSize == compressed.length) {
            chunk("IDAT", compressed, compressedSize);
            compressedSize = 0;
        }
        compressedSize += deflater.deflate(compressed, compressedSize, compressed.length - compressedSize);
    }

    private void chunk(String type, byte[] data, int length) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data, 0, length);
        out.writeInt(length);
        out.write(name);
        out.write(data, 0, length);
        out.writeInt((int) checksum.getValue());
    }

    private static boolean isOpaque(int[] pixels) {
        int common = -1;
        for (int pixel : pixels) {
            common &= pixel;
        }
        return common >>> 24 == 0xFF;
    }
}
