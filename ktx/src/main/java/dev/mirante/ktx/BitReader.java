package dev.mirante.ktx;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The bits of one section of BasisLZ data, from the lowest of each byte up. */
final class BitReader {
    private final ByteBuffer bytes;
    private int held;
    private int count;

    BitReader(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** Reads a number of up to 16 bits. */
    int next(int width) throws IOException {
        for (; count < width; count += Byte.SIZE) {
            if (!bytes.hasRemaining()) {
                throw KtxHeader.damaged("its ETC1S data ends too soon");
            }
            held |= (bytes.get() & 0xFF) << count;
        }
        int value = held & ((1 << width) - 1);
        held >>>= width;
        count -= width;
        return value;
    }

    /** Reads a number in chunks of some width, low first, each with one more bit that says whether another follows. */
    int nextInChunks(int width) throws IOException {
        int value = 0;
        boolean more = true;
        for (int shift = 0; more; shift += width) {
            check(shift + width < Integer.SIZE);
            value |= next(width) << shift;
            more = next(1) == 1;
        }
        return value;
    }

    static void check(boolean sound) throws IOException {
        if (!sound) {
            throw KtxHeader.damaged("its ETC1S data contradicts itself");
        }
    }
}
