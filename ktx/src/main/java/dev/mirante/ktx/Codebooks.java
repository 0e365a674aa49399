package dev.mirante.ktx;

import java.io.IOException;
import java.nio.ByteBuffer;

/** What the blocks of an ETC1S picture choose from: palettes of four colours, and patterns of four by four choices. */
final class Codebooks {
    /** The lesser and the greater step from a base colour, for each of ETC1's intensities. */
    private static final int[][] STEPS = {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}};

    /** Four {@code 0xRRGGBB} for each palette, from dark to light. */
    final int[] colors;

    /** Two bits for each pixel, in reading order from the lowest. */
    final int[] patterns;

    Codebooks(int paletteCount, ByteBuffer palettes, int patternCount, ByteBuffer choices) throws IOException {
        colors = new int[4 * paletteCount];
        patterns = new int[patternCount];
        readPalettes(new BitReader(palettes));
        readPatterns(new BitReader(choices));
    }

    /** Each base colour is five bits a channel, stored as a step from the last in a code that depends on that. */
    private void readPalettes(BitReader in) throws IOException {
        Huffman dark = Huffman.read(in);
        Huffman middle = Huffman.read(in);
        Huffman light = Huffman.read(in);
        Huffman intensities = Huffman.read(in);
        boolean gray = in.next(1) == 1;
        int[] base = {16, 16, 16};
        int intensity = 0;
        for (int at = 0; at < colors.length; at += 4) {
            intensity = (intensity + intensities.next(in)) & 7;
            for (int k = 0; k < 3; k++) {
                Huffman code = base[k] < 10 ? dark : base[k] < 22 ? middle : light;
                base[k] = gray && k > 0 ? base[0] : (base[k] + code.next(in)) & 31;
            }
            int[] steps = STEPS[intensity];
            colors[at] = shifted(base, -steps[1]);
            colors[at + 1] = shifted(base, -steps[0]);
            colors[at + 2] = shifted(base, steps[0]);
            colors[at + 3] = shifted(base, steps[1]);
        }
    }

    private static int shifted(int[] base, int step) {
        int rgb = 0;
        for (int channel : base) {
            rgb = rgb << 8 | Math.max(0, Math.min(0xFF, (channel << 3 | channel >> 2) + step));
        }
        return rgb;
    }

    /** The rows of a pattern are plain bytes, or else coded as the bits in which they differ from the last one's. */
    private void readPatterns(BitReader in) throws IOException {
        BitReader.check(in.next(2) == 0);
        Huffman changes = in.next(1) == 1 ? null : Huffman.read(in);
        for (int i = 0; i < patterns.length; i++) {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                int row = changes == null || i == 0 ? in.next(8) : changes.next(in) ^ (patterns[i - 1] >>> shift);
                patterns[i] |= (row & 0xFF) << shift;
            }
        }
    }
}
