package dev.mirante.formats.compressed;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** A place in some bytes, which is never moved past their end. */
public final class Cursor {
    private final byte[] bytes;
    private final int end;
    private int at;

    public Cursor(byte[] bytes, int start, int end) throws DataFormatException {
        if (start > end) {
            throw cutShort();
        }
        this.bytes = bytes;
        this.at = start;
        this.end = end;
    }

    private static DataFormatException cutShort() {
        return new DataFormatException("it is cut short");
    }

    public static int unzigzag(int value) {
        return (value >>> 1) ^ -(value & 1);
    }

    /** Moves on by some bytes, and returns where they start. */
    public int skip(long count) throws DataFormatException {
        if (count > end - at) {
            throw cutShort();
        }
        int start = at;
        at += (int) count;
        return start;
    }

    public int remaining() {
        return end - at;
    }

    /** Moves on by some bytes, and returns a place at their start that ends with them. */
    public Cursor nextPart(long count) throws DataFormatException {
        return new Cursor(bytes, skip(count), at);
    }

    public byte[] nextBytes(long count) throws DataFormatException {
        return Arrays.copyOfRange(bytes, skip(count), at);
    }

    public int nextByte() throws DataFormatException {
        return bytes[skip(1)] & 0xFF;
    }

    /** Reads an unsigned number of 32 bits, low byte first. */
    public long nextInt() throws DataFormatException {
        return nextByte() | nextByte() << 8 | nextByte() << 16 | (long) nextByte() << 24;
    }

    /** Reads an unsigned number of 32 bits in LEB128: seven bits to a byte, low bits first. */
    public long nextVarint() throws DataFormatException {
        long value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int part = nextByte();
            value |= (long) (part & 0x7F) << shift;
            if (part < 0x80) {
                return value & 0xFFFFFFFFL;
            }
        }
        throw new DataFormatException("a number is longer than five bytes");
    }

    void checkAtEnd() throws DataFormatException {
        if (at != end) {
            throw new DataFormatException((end - at) + " of its bytes are left over");
        }
    }
}
