package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import java.util.zip.DataFormatException;

/** The state of a decoder of asymmetric numeral systems (Duda, 2013), which reads its bytes backwards. */
final class Ans {
    private final byte[] bytes;
    private final int lowest;
    private final int precisionBits;
    private int left;
    private int state;

    /** Takes a block that starts with its size. The top two bits of its last byte say how many hold the first state. */
    Ans(Cursor in, int lowest, int precisionBits) throws DataFormatException {
        this.bytes = in.nextBytes(in.nextVarint());
        this.lowest = lowest;
        this.precisionBits = precisionBits;
        Damage.unless(bytes.length > 0, "coded numbers");
        int last = bytes[bytes.length - 1] & 0xFF;
        left = bytes.length - 1 - (last >> 6);
        Damage.unless(left >= 0, "coded numbers");
        state = last & 0x3F;
        for (int at = bytes.length - 2; at >= left; at--) {
            state = state << 8 | (bytes[at] & 0xFF);
        }
        state += lowest;
    }

    /** Returns where the next symbol falls in the range that all probabilities share. */
    int peek() {
        while (state < lowest && left > 0) {
            state = state << 8 | (bytes[--left] & 0xFF);
        }
        return state & ((1 << precisionBits) - 1);
    }

    /** Takes out the symbol that was peeked at, given its part of the range. */
    void consume(int start, int size) {
        state = (state >>> precisionBits) * size + (state & ((1 << precisionBits) - 1)) - start;
    }
}
