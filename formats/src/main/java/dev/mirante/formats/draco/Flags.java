package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import java.util.zip.DataFormatException;

/** Bits that are coded with one probability. */
final class Flags {
    private static final int PRECISION_BITS = 8;
    private static final int LOWEST_STATE = 4096;

    private final int zeros;
    private final Ans ans;

    Flags(Cursor in) throws DataFormatException {
        zeros = in.nextByte();
        ans = new Ans(in, LOWEST_STATE, PRECISION_BITS);
    }

    boolean next() {
        int ones = (1 << PRECISION_BITS) - zeros;
        boolean set = ans.peek() < ones;
        ans.consume(set ? 0 : ones, set ? ones : zeros);
        return set;
    }
}
