package dev.mirante.ktx;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A canonical Huffman code, as in Deflate, whose lengths are themselves coded. */
final class Huffman {
    private static final int LONGEST = 16;
    private static final int[] LENGTH_ORDER = {17, 18, 19, 20, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15, 16
    };

    private final int[] countByLength = new int[LONGEST + 1];

    /** The symbols that have codes, in the order of those. */
    private final int[] symbols;

    private Huffman(int[] lengths) {
        for (int length : lengths) {
            countByLength[length]++;
        }
        symbols = IntStream.range(0, lengths.length)
                .filter(symbol -> lengths[symbol] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(symbol -> lengths[symbol]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static Huffman read(BitReader in) throws IOException {
        int[] lengths = new int[in.next(14)];
        if (lengths.length == 0) {
            return new Huffman(lengths);
        }
        int[] ofLengths = new int[LENGTH_ORDER.length];
        int stored = in.next(5);
        BitReader.check(stored <= ofLengths.length);
        for (int i = 0; i < stored; i++) {
            ofLengths[LENGTH_ORDER[i]] = in.next(3);
        }
        Huffman lengthCode = new Huffman(ofLengths);
        for (int at = 0; at < lengths.length; ) {
            // Past the lengths themselves come a short and a long run of zeros, and then of the length before.
            int code = lengthCode.next(in);
            int run = switch (code) {
                case 17 -> 3 + in.next(3);
                case 18 -> 11 + in.next(7);
                case 19 -> 3 + in.next(2);
                case 20 -> 7 + in.next(7);
                default -> 1;
            };
            BitReader.check(at + run <= lengths.length && (code < 19 || at > 0));
            Arrays.fill(lengths, at, at + run, code <= LONGEST ? code : code < 19 ? 0 : lengths[at - 1]);
            at += run;
        }
        return new Huffman(lengths);
    }

    /** The codes of one length are consecutive numbers, and follow on from twice the end of the shorter ones. */
    int next(BitReader in) throws IOException {
        int past = 0;
        int skipped = 0;
        for (int length = 1; length <= LONGEST; length++) {
            past = 2 * past + in.next(1);
            if (past < countByLength[length]) {
                return symbols[skipped + past];
            }
            past -= countByLength[length];
            skipped += countByLength[length];
        }
        throw KtxHeader.damaged("its ETC1S data has a code of no symbol");
    }
}
