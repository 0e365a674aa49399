package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import java.util.zip.DataFormatException;

/** Plain bits, from the lowest of each byte up. What is left of the last byte is dropped. */
final class Bits {
    private final Cursor in;
    private long held;
    private int count;

    Bits(Cursor in) {
        this.in = in;
    }

    /** Reads a number of up to 32 bits. */
    int next(int width) throws DataFormatException {
        for (; count < width; count += Byte.SIZE) {
            held |= (long) in.nextByte() << count;
        }
        int value = (int) (held & ((1L << width) - 1));
        held >>>= width;
        count -= width;
        return value;
    }
}
