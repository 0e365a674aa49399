package dev.mirante.core.internal;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjIntConsumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes a PNG's chunks, and compresses its rows. It uses no ImageIO, whose start alone takes longer than this does. */
public final class PngEncoder {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    /** PNG's colour type for each number of channels. */
    private static final byte[] COLOR_TYPES = {-1, 0, 4, 2, 6};
    /** Each byte less the one above it: the cheapest filter that flattens both shading and plain backgrounds. */
    private static final byte FILTER_UP = 2;
    /** The last of zlib's fast levels. */
    private static final int LEVEL = 3;

    private final DataOutputStream out;
    private final int height;
    private final int rowSize;
    private final byte[] compressed = new byte[1 << 16];
    private int compressedSize;

    /** Writes the header of a picture with 8 or 16 bits in each channel. */
    public PngEncoder(OutputStream out, int width, int height, int channels, int bits) throws IOException {
        this.out = new DataOutputStream(out);
        this.height = height;
        rowSize = Math.multiplyExact(width, channels * bits / Byte.SIZE);
        this.out.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk("IHDR", header.put((byte) bits).put(COLOR_TYPES[channels]).array());
    }

    /** Writes a chunk that describes the pixels, before them. */
    public void chunk(String type, byte[] data) throws IOException {
        chunk(type, data, data.length);
    }

    /** Writes the pixels and ends the picture. The source fills an array with the samples of a numbered row. */
    public void finish(ObjIntConsumer<byte[]> rows) throws IOException {
        byte[] row = new byte[rowSize];
        byte[] above = new byte[rowSize];
        Deflater deflater = new Deflater(LEVEL);
        try {
            for (int y = 0; y < height; y++) {
                rows.accept(row, y);
                for (int i = 0; i < rowSize; i++) {
                    above[i] = (byte) (row[i] - above[i]);
                }
                compress(deflater, new byte[] {FILTER_UP});
                compress(deflater, above);
                byte[] spare = above;
                above = row;
                row = spare;
            }
            deflater.finish();
            while (!deflater.finished()) {
                drain(deflater);
            }
        } finally {
            deflater.end();
        }
        chunk("IDAT", compressed, compressedSize);
        chunk("IEND", compressed, 0);
    }

    private void compress(Deflater deflater, byte[] bytes) throws IOException {
        deflater.setInput(bytes);
        while (!deflater.needsInput()) {
            drain(deflater);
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
}
