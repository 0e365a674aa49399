package dev.mirante.formats.draco;

import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.compressed.Cursor;
import dev.mirante.formats.mesh.Limit;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Unsigned numbers that are coded with a table of their probabilities. */
final class Symbols {
    private static final String PART = "coded numbers";
    private static final int TAGGED = 0;
    private static final int RAW = 1;
    private static final int TAG_BITS = 5;
    private static final int WIDEST_RAW = 18;

    /** The low two bits of a table's entry count its further bytes, or with this say that it is a run of zeros. */
    private static final int ZERO_RUN = 3;

    private static final int LONGEST_RUN = 64;

    private final int[] starts;
    private final int[] symbolAt;
    private final Ans ans;

    private Symbols(Cursor in, int width) throws DataFormatException {
        int precisionBits = Math.max(12, Math.min(20, 3 * width / 2));
        int count = Damage.atMost(in.nextVarint(), (long) LONGEST_RUN * in.remaining(), PART);
        symbolAt = new int[1 << precisionBits];
        starts = new int[Math.min(count, 1 << 24) + 1];
        Damage.unless(count < starts.length, PART);
        for (int symbol = 0; symbol < count; ) {
            int first = in.nextByte();
            boolean run = (first & 3) == ZERO_RUN;
            int size = run ? 0 : first >> 2;
            for (int more = 0; !run && more < (first & 3); more++) {
                size |= in.nextByte() << (6 + 8 * more);
            }
            int next = Damage.atMost(symbol + 1L + (run ? first >> 2 : 0), count, PART);
            int end = Damage.atMost(starts[symbol] + size, symbolAt.length, PART);
            Arrays.fill(symbolAt, starts[symbol], end, symbol);
            Arrays.fill(starts, symbol + 1, next + 1, end);
            symbol = next;
        }
        Damage.unless(starts[count] == symbolAt.length, PART);
        ans = new Ans(in, 4 << precisionBits, precisionBits);
    }

    /** Reads numbers in groups of some size. Either they are coded, or each group's number of bits is. */
    static int[] read(Cursor in, int count, int group) throws DataFormatException {
        if (count == 0) {
            return new int[0];
        }
        Cancellation.check();
        int scheme = in.nextByte();
        Damage.unless(scheme == TAGGED || scheme == RAW, PART);
        Symbols symbols = new Symbols(in, scheme == TAGGED ? TAG_BITS : Damage.atMost(in.nextByte(), WIDEST_RAW, PART));
        Bits bits = new Bits(in);
        int[] values = new int[count];
        for (int i = 0, width = 0; i < count; i++) {
            Limit.checkTime(i);
            if (scheme == TAGGED && i % group == 0) {
                width = Damage.atMost(symbols.next(), Integer.SIZE, PART);
            }
            values[i] = scheme == TAGGED ? bits.next(width) : symbols.next();
        }
        return values;
    }

    private int next() {
        int symbol = symbolAt[ans.peek()];
        ans.consume(starts[symbol], starts[symbol + 1] - starts[symbol]);
        return symbol;
    }
}
