package dev.mirante.ktx;

import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The colours or the alphas of an ETC1S picture: a palette and a pattern for each block of four by four pixels. */
final class Slice {
    /** The symbol after the 256 that give the sources of a square of four blocks. */
    private static final int REPEAT_SOURCES = 256;

    private static final int FROM_LEFT = 0;
    private static final int FROM_ABOVE = 1;
    private static final int FROM_ABOVE_LEFT = 2;
    private static final int SHORTEST_RUN = 3;
    private static final int LONG_RUN = 63;

    private final Codebooks books;
    private final BitReader in;
    private final Huffman sourceCode;
    private final Huffman paletteCode;
    private final Huffman patternCode;
    private final Huffman runCode;

    /** Patterns that were used lately. One moves towards the front when it is used again. */
    private final int[] history;

    private int nextInHistory;
    private int sources;
    private int sourceRun;
    private int patternRun;

    Slice(Codebooks books, ByteBuffer tables, ByteBuffer data) throws IOException {
        this.books = books;
        in = new BitReader(data);
        BitReader codes = new BitReader(tables.duplicate());
        sourceCode = Huffman.read(codes);
        paletteCode = Huffman.read(codes);
        patternCode = Huffman.read(codes);
        runCode = Huffman.read(codes);
        history = new int[codes.next(13)];
        nextInHistory = history.length / 2;
    }

    /** Makes the pixels opaque colours, or else replaces their alphas with this slice's green. */
    void decode(int[] pixels, int width, boolean alpha) throws IOException {
        int columns = (width - 1) / 4 + 1;
        int height = pixels.length / width;
        int[] sourcesOfSquares = new int[(columns + 1) / 2];
        int[][] palettes = new int[2][columns];
        int palette = 0;
        for (int y = 0; y <= (height - 1) / 4; y++) {
            Cancellation.check();
            for (int x = 0; x < columns; x++) {
                if (x % 2 == 0 && y % 2 == 0) {
                    sourcesOfSquares[x / 2] = nextSources();
                }
                int source = (sourcesOfSquares[x / 2] >> (2 * (x % 2) + 4 * (y % 2))) & 3;
                palette = nextPalette(source, palette, palettes[1 - y % 2], x);
                palettes[y % 2][x] = palette;
                int pattern = nextPattern();
                for (int row = 0; row < Math.min(4, height - 4 * y); row++) {
                    for (int column = 0; column < Math.min(4, width - 4 * x); column++) {
                        int color = books.colors[4 * palette + ((pattern >> (8 * row + 2 * column)) & 3)];
                        int at = (4 * y + row) * width + 4 * x + column;
                        pixels[at] = alpha ? (pixels[at] & 0xFFFFFF) | (color >> 8 << 24) : 0xFF000000 | color;
                    }
                }
            }
        }
    }

    private int nextSources() throws IOException {
        if (sourceRun == 0) {
            int symbol = sourceCode.next(in);
            sourceRun = symbol == REPEAT_SOURCES ? in.nextInChunks(4) + SHORTEST_RUN : 1;
            sources = symbol == REPEAT_SOURCES ? sources : symbol;
        }
        sourceRun--;
        return sources;
    }

    private int nextPalette(int source, int last, int[] above, int x) throws IOException {
        int count = books.colors.length / 4;
        BitReader.check(count > 0 && (x > 0 || source != FROM_ABOVE_LEFT));
        return switch (source) {
            case FROM_LEFT -> last;
            case FROM_ABOVE -> above[x];
            case FROM_ABOVE_LEFT -> above[x - 1];
            default -> (last + paletteCode.next(in)) % count;
        };
    }

    /** The symbols are the patterns, then the places of the history, and last a run of its first place. */
    private int nextPattern() throws IOException {
        int count = books.patterns.length;
        int symbol = patternRun > 0 ? count : patternCode.next(in);
        if (symbol == count + history.length) {
            int run = runCode.next(in);
            patternRun = SHORTEST_RUN + (run == LONG_RUN ? in.nextInChunks(7) : run);
            symbol = count;
        }
        patternRun = Math.max(0, patternRun - 1);
        if (symbol < count) {
            if (history.length > 0) {
                history[nextInHistory] = symbol;
                nextInHistory = nextInHistory + 1 == history.length ? history.length / 2 : nextInHistory + 1;
            }
            return books.patterns[symbol];
        }
        int place = symbol - count;
        BitReader.check(count > 0 && place < history.length);
        int pattern = history[place];
        history[place] = history[place / 2];
        history[place / 2] = pattern;
        return books.patterns[pattern];
    }
}
