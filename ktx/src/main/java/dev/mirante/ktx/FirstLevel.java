package dev.mirante.ktx;

import dev.mirante.core.scene.Texture;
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

    private final KtxHeader header;
    private final ByteBuffer file;
    private final ByteBuffer descriptor;
    private final ByteBuffer pixels;

    private final long inflatedSize;

    FirstLevel(KtxHeader header, byte[] bytes) throws IOException {
        this.header = header;
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer entry = part(file, KtxHeader.SIZE, LEVEL_ENTRY);
        descriptor = part(file, file.getInt(48), file.getInt(52));
        pixels = part(file, entry.getLong(0), entry.getLong(8));
        inflatedSize = entry.getLong(16);
        checkDescriptor();
    }

    Texture decode() throws IOException {
        if (header.scheme() == KtxHeader.BASIS_LZ) {
            return Etc1s.decode(header, part(file, file.getLong(64), file.getLong(72)), pixels);
        }
        checkSize();
        return Transcoder.decode(toFile(), header);
    }

    /** Returns some of a buffer's bytes, which must lie within it. */
    static ByteBuffer part(ByteBuffer whole, long offset, long length) throws EOFException {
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

    /** Returns a KTX2 file of this level alone, with no notes and no shared data. */
    private ByteBuffer toFile() {
        int descriptorAt = KtxHeader.SIZE + LEVEL_ENTRY;
        int alignment = header.channels() == 0 ? UASTC_BLOCK : header.channels() == 3 ? 12 : 4;
        int pixelsAt = aligned(descriptorAt + descriptor.limit(), header.scheme() == 0 ? alignment : 1);
        ByteBuffer out = ByteBuffer.allocate(pixelsAt + pixels.limit()).order(ByteOrder.LITTLE_ENDIAN);
        out.put(file.slice(0, KtxHeader.LEVELS_AT)).putInt(1).putInt(header.scheme());
        out.putInt(descriptorAt).putInt(descriptor.limit()).position(KtxHeader.SIZE);
        out.putLong(pixelsAt).putLong(pixels.limit()).putLong(inflatedSize);
        return out.put(descriptor).position(pixelsAt).put(pixels).flip();
    }

    private static int aligned(int offset, int alignment) {
        return (offset + alignment - 1) / alignment * alignment;
    }
}
