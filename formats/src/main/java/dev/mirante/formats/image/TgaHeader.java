package dev.mirante.formats.image;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The fixed start of a TGA file. */
record TgaHeader(int idLength, Palette palette, int type, int width, int height, int bits, int descriptor) {
    static final int SIZE = 18;

    private static final int MAPPED = 1;
    private static final int TRUE_COLOR = 2;
    private static final int GRAY = 3;
    private static final int RUN_LENGTHS = 8;

    /** The colour map, which is there if its kind is 1, whether or not the pixels use it. */
    record Palette(int kind, int first, int length, int bits) {}

    static TgaHeader read(InputStream in) throws IOException {
        byte[] bytes = new byte[SIZE];
        new DataInputStream(in).readFully(bytes);
        TgaHeader header = of(bytes);
        if (!header.makesSense()) {
            throw new IOException("its TGA header is damaged");
        }
        return header;
    }

    static TgaHeader of(byte[] bytes) {
        ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Palette palette = new Palette(bytes[1], fields.getChar(3), bytes[1] == 0 ? 0 : fields.getChar(5), bytes[7]);
        return new TgaHeader(
                bytes[0] & 0xFF, palette, bytes[2], fields.getChar(12), fields.getChar(14), bytes[16], bytes[17]);
    }

    boolean makesSense() {
        boolean hasPalette = palette.kind() == 1 && isColorDepth(palette.bits());
        boolean narrow = bits == 8 || bits == 16;
        boolean fits = switch (type & ~RUN_LENGTHS) {
            case MAPPED -> hasPalette && narrow;
            case TRUE_COLOR -> isColorDepth(bits);
            case GRAY -> narrow;
            default -> false;
        };
        return fits && (hasPalette || palette.kind() == 0) && width > 0 && height > 0;
    }

    boolean isMapped() {
        return (type & ~RUN_LENGTHS) == MAPPED;
    }

    boolean isGray() {
        return (type & ~RUN_LENGTHS) == GRAY;
    }

    boolean hasRuns() {
        return (type & RUN_LENGTHS) != 0;
    }

    int alphaBits() {
        return descriptor & 0x0F;
    }

    boolean startsAtRight() {
        return (descriptor & 0x10) != 0;
    }

    boolean startsAtTop() {
        return (descriptor & 0x20) != 0;
    }

    private static boolean isColorDepth(int bits) {
        return bits == 15 || bits == 16 || bits == 24 || bits == 32;
    }
}
