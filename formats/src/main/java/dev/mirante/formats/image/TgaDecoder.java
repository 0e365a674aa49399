package dev.mirante.formats.image;

import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntUnaryOperator;

/** Reads what follows a TGA header, straight into a texture's array. */
final class TgaDecoder {
    private static final int OPAQUE = 0xFF000000;
    private static final String SIGNATURE = "TRUEVISION-XFILE.\0";
    private static final int FOOTER = 26;
    /** Room for an extension area, a preview, a table of rows and a footer. */
    private static final int LONGEST_TAIL = 1 << 20;
    /** Where the extension area says what the alpha means, and what it can say. */
    private static final int ALPHA_TYPE_AT = 494;

    private static final int STRAIGHT = 3;
    private static final int PREMULTIPLIED = 4;

    private final TgaHeader header;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 14];
    private int at;
    private int filled;
    private long offsetOfBuffer = TgaHeader.SIZE;
    private int[] palette = {};
    private int leftInPacket;
    private boolean repeating;
    private int repeated;

    TgaDecoder(TgaHeader header, InputStream in) {
        this.header = header;
        this.in = in;
    }

    Texture decode() throws IOException {
        for (int i = 0; i < header.idLength(); i++) {
            number(Byte.SIZE);
        }
        palette = new int[header.palette().length()];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = color(header.palette().bits());
        }
        int width = header.width();
        int[] pixels = new int[width * header.height()];
        int anyAlpha = 0;
        for (int row = 0; row < header.height(); row++) {
            Cancellation.check();
            int start = width * (header.startsAtTop() ? row : header.height() - 1 - row);
            for (int x = 0; x < width; x++) {
                int pixel = header.hasRuns() ? nextInPacket() : nextPixel();
                pixels[start + (header.startsAtRight() ? width - 1 - x : x)] = pixel;
                anyAlpha |= pixel >>> 24;
            }
        }
        // Many programs leave the alpha at 0 and say nothing of it.
        int alphaType = statedAlphaType(anyAlpha != 0 || header.alphaBits() > 0 ? STRAIGHT : 0);
        if (alphaType != STRAIGHT) {
            change(pixels, alphaType == PREMULTIPLIED ? TgaDecoder::straight : pixel -> pixel | OPAQUE);
        }
        return Texture.wrap(width, header.height(), pixels);
    }

    /** A packet may run on from one row into the next. */
    private int nextInPacket() throws IOException {
        if (leftInPacket-- == 0) {
            int packet = number(Byte.SIZE);
            leftInPacket = packet & 0x7F;
            repeating = packet > 0x7F;
            repeated = repeating ? nextPixel() : 0;
        }
        return repeating ? repeated : nextPixel();
    }

    private int nextPixel() throws IOException {
        if (header.isGray()) {
            int value = number(header.bits());
            return (header.bits() == 16 ? (value >> 8) << 24 : OPAQUE) | ((value & 0xFF) * 0x010101);
        }
        if (!header.isMapped()) {
            return color(header.bits());
        }
        int index = number(header.bits()) - header.palette().first();
        if (index < 0 || index >= palette.length) {
            throw new IOException("the picture is damaged: a pixel is not in its palette");
        }
        return palette[index];
    }

    private int color(int bits) throws IOException {
        int value = number(bits);
        if (bits > 16) {
            return bits == 24 ? OPAQUE | value : value;
        }
        boolean clear = bits == 16 && header.alphaBits() > 0 && value >> 15 == 0;
        return (clear ? 0 : OPAQUE) | (widened(value >> 10) << 16) | (widened(value >> 5) << 8) | widened(value);
    }

    private static int widened(int fiveBits) {
        return ((fiveBits & 31) * 0xFF + 15) / 31;
    }

    private int number(int bits) throws IOException {
        int value = 0;
        for (int shift = 0; shift < bits; shift += Byte.SIZE) {
            if (at == filled) {
                offsetOfBuffer += filled;
                at = 0;
                filled = in.readNBytes(buffer, 0, buffer.length);
                if (filled == 0) {
                    throw new EOFException();
                }
            }
            value |= (buffer[at++] & 0xFF) << shift;
        }
        return value;
    }

    /** Follows the footer of version 2, if there is one, to the extension area. */
    private int statedAlphaType(int unstated) throws IOException {
        byte[] rest = in.readNBytes(LONGEST_TAIL);
        ByteBuffer tail = ByteBuffer.allocate(filled + rest.length).order(ByteOrder.LITTLE_ENDIAN);
        int footer = tail.put(buffer, 0, filled).put(rest).capacity() - FOOTER;
        if (footer < 0
                || !new String(tail.array(), footer + 8, FOOTER - 8, StandardCharsets.ISO_8859_1).equals(SIGNATURE)) {
            return unstated;
        }
        long extension = Integer.toUnsignedLong(tail.getInt(footer)) - offsetOfBuffer;
        return extension >= at && extension + ALPHA_TYPE_AT < footer
                ? tail.get((int) extension + ALPHA_TYPE_AT)
                : unstated;
    }

    private void change(int[] pixels, IntUnaryOperator change) {
        for (int start = 0; start < pixels.length; start += header.width()) {
            Cancellation.check();
            for (int i = start; i < start + header.width(); i++) {
                pixels[i] = change.applyAsInt(pixels[i]);
            }
        }
    }

    private static int straight(int pixel) {
        int alpha = pixel >>> 24;
        int result = pixel & OPAQUE;
        for (int shift = 0; alpha > 0 && shift < 24; shift += Byte.SIZE) {
            result |= Math.min(0xFF, (((pixel >> shift) & 0xFF) * 0xFF + alpha / 2) / alpha) << shift;
        }
        return result;
    }
}
