package dev.mirante.ktx;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The parts of a KTX2 file that its largest mipmap needs. They are checked against each other here and put into a new
 * file, since native code must not be trusted with a size or an offset, and Mirante makes its own mipmaps.
 */
final class FirstLevel {
    private static final int LEVEL_ENTRY = 24;
    private static final int DESCRIPTOR_HEADER = 28;
    private static final int SAMPLE = 16;
    private static final int MODEL_RGB = 1;
    private static final int MODEL_ETC1S = 163;
    private static final int MODEL_UASTC = 166;
    private static final int UASTC_BLOCK = 16;

    /** ETC1S has a header, a description of each level's slices, and then four tables that all levels share. */
    private static final int GLOBAL_HEADER = 20;

    private static final int SLICES_ENTRY = 20;

    private final KtxHeader header;
    private final ByteBuffer file;
    private final ByteBuffer descriptor;
    private final ByteBuffer pixels;
    private final ByteBuffer global;
    private final long inflatedSize;

    FirstLevel(KtxHeader header, byte[] bytes) throws IOException {
        this.header = header;
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer entry = part(file, KtxHeader.SIZE, LEVEL_ENTRY);
        descriptor = part(file, file.getInt(48), file.getInt(52));
        pixels = part(file, entry.getLong(0), entry.getLong(8));
        inflatedSize = entry.getLong(16);
        checkDescriptor();
        if (header.scheme() == KtxHeader.BASIS_LZ) {
            global = firstOfGlobal(part(file, file.getLong(64), file.getLong(72)));
        } else {
            global = ByteBuffer.allocate(0);
            checkSize();
        }
    }

    private static ByteBuffer part(ByteBuffer whole, long offset, long length) throws EOFException {
        if (offset < 0 || length < 0 || offset > whole.limit() - length) {
            throw new EOFException();
        }
        return whole.slice((int) offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int samples() {
        return (descriptor.limit() - DESCRIPTOR_HEADER) / SAMPLE;
    }

    private void checkDescriptor() throws IOException {
        boolean basis = header.channels() == 0;
        boolean etc1s = header.scheme() == KtxHeader.BASIS_LZ;
        int size = descriptor.limit();
        boolean counted = basis ? samples() == 1 || (etc1s && samples() == 2) : samples() == header.channels();
        if (!counted
                || size != DESCRIPTOR_HEADER + SAMPLE * samples()
                || descriptor.getInt(0) != size
                || descriptor.getInt(4) != 0
                || descriptor.getShort(10) != size - 4) {
            throw KtxHeader.damaged("the description of its format is of the wrong size");
        }
        int model = descriptor.get(12) & 0xFF;
        if (model != (etc1s ? MODEL_ETC1S : basis ? MODEL_UASTC : MODEL_RGB)) {
            throw new IOException("its colour model " + model + " is not that of ETC1S, UASTC or plain RGB");
        }
        // Each side of a block is stored less one. The bytes of a block may be left out if it is supercompressed.
        int blockBytes = etc1s ? 8 : basis ? UASTC_BLOCK : header.channels();
        int stated = descriptor.get(20);
        int bits = basis ? 8 * blockBytes : 8;
        boolean fits = descriptor.getInt(16) == (basis ? 0x0303 : 0)
                && (stated == blockBytes || (stated == 0 && header.scheme() != 0));
        for (int sample = 0; sample < samples(); sample++) {
            int at = DESCRIPTOR_HEADER + SAMPLE * sample;
            fits &= descriptor.getShort(at) == sample * bits && descriptor.get(at + 2) == bits - 1;
        }
        if (!fits) {
            throw KtxHeader.damaged("its blocks are not of the size that its format has");
        }
    }

    private void checkSize() throws IOException {
        long size = header.channels() == 0
                ? UASTC_BLOCK * header.blocks()
                : (long) header.channels() * header.width() * header.height();
        if (inflatedSize != size || (header.scheme() == 0 && pixels.limit() != size)) {
            throw KtxHeader.damaged(header.width() + "x" + header.height() + " pixels take " + size
                    + " bytes, but it has " + inflatedSize);
        }
    }

    private ByteBuffer firstOfGlobal(ByteBuffer all) throws IOException {
        ByteBuffer start = part(all, 0, GLOBAL_HEADER + SLICES_ENTRY);
        long length = 0;
        for (int at = 4; at < GLOBAL_HEADER; at += 4) {
            length += Integer.toUnsignedLong(start.getInt(at));
        }
        ByteBuffer tables = part(all, GLOBAL_HEADER + (long) SLICES_ENTRY * header.levels(), length);
        ByteBuffer color = part(pixels, start.getInt(GLOBAL_HEADER + 4), start.getInt(GLOBAL_HEADER + 8));
        ByteBuffer alpha = part(pixels, start.getInt(GLOBAL_HEADER + 12), start.getInt(GLOBAL_HEADER + 16));
        if (start.getInt(GLOBAL_HEADER) != 0 || !color.hasRemaining() || alpha.hasRemaining() != (samples() == 2)) {
            throw KtxHeader.damaged("its slices are not those of one still picture");
        }
        return ByteBuffer.allocate(start.limit() + tables.limit())
                .put(start)
                .put(tables)
                .flip();
    }

    /** Returns a KTX2 file of this level alone. */
    ByteBuffer toFile() {
        int descriptorAt = KtxHeader.SIZE + LEVEL_ENTRY;
        int globalAt = aligned(descriptorAt + descriptor.limit(), 8);
        int alignment =
                header.scheme() != 0 ? 1 : header.channels() == 0 ? UASTC_BLOCK : header.channels() == 3 ? 12 : 4;
        int pixelsAt = aligned(
                global.hasRemaining() ? globalAt + global.limit() : descriptorAt + descriptor.limit(), alignment);
        ByteBuffer out = ByteBuffer.allocate(pixelsAt + pixels.limit()).order(ByteOrder.LITTLE_ENDIAN);
        out.put(file.slice(0, KtxHeader.LEVELS_AT)).putInt(1).putInt(header.scheme());
        out.putInt(descriptorAt).putInt(descriptor.limit()).putInt(0).putInt(0);
        out.putLong(global.hasRemaining() ? globalAt : 0).putLong(global.limit());
        out.putLong(pixelsAt).putLong(pixels.limit()).putLong(global.hasRemaining() ? 0 : inflatedSize);
        out.put(descriptorAt, descriptor, 0, descriptor.limit()).put(pixelsAt, pixels, 0, pixels.limit());
        return (global.hasRemaining() ? out.put(globalAt, global, 0, global.limit()) : out).clear();
    }

    private static int aligned(int offset, int alignment) {
        return (offset + alignment - 1) / alignment * alignment;
    }
}
