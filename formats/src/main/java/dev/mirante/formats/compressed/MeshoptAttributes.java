package dev.mirante.formats.compressed;

import dev.mirante.core.work.Cancellation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Mode 0 of meshopt: each element's difference from the one before, byte by byte in blocks of elements. */
final class MeshoptAttributes {
    private static final int GROUP = 16;
    private static final int LONGEST_BLOCK = 256;
    private static final int BLOCK_BYTES = 8192;

    /** The bits of each delta, by the two that head its group. */
    private static final int[] BITS_OF_VERSION_0 = {0, 2, 4, 8};

    private static final int[][] BITS_BY_CONTROL = {{0, 1, 2, 4}, {1, 2, 4, 8}};
    private static final int ALL_ZERO = 2;
    private static final int LITERAL = 3;

    private final byte[] stream;
    private final int stride;
    private final boolean version1;
    private final Cursor data;

    /** The element before the next, in channels of four bytes. */
    private final int[] previous;

    private final byte[] channelModes;

    /** A block's deltas for each byte of one channel. */
    private final byte[][] deltas = new byte[4][LONGEST_BLOCK];

    MeshoptAttributes(byte[] stream, int stride) throws DataFormatException {
        if ((stream[0] & 0xFE) != 0xA0) {
            throw Meshopt.wrongHeader(stream[0]);
        }
        this.stream = stream;
        this.stride = stride;
        version1 = (stream[0] & 1) == 1;
        previous = new int[stride / 4];
        channelModes = new byte[stride / 4];
        int tailSize = stride + (version1 ? stride / 4 : 0);
        data = new Cursor(stream, 1, stream.length - Math.max(tailSize, version1 ? 24 : 32));
        Cursor tail = new Cursor(stream, stream.length - tailSize, stream.length);
        for (int channel = 0; channel < previous.length; channel++) {
            previous[channel] = (int) tail.nextInt();
        }
        for (int channel = 0; version1 && channel < previous.length; channel++) {
            int mode = tail.nextByte();
            if (mode > 1 && (mode & 0xF) != 2) {
                throw new DataFormatException("it has the unknown channel mode " + mode);
            }
            channelModes[channel] = (byte) mode;
        }
    }

    void decode(byte[] into) throws DataFormatException {
        ByteBuffer out = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
        int count = into.length / stride;
        int blockSize = Math.min((BLOCK_BYTES / stride) & -GROUP, LONGEST_BLOCK);
        for (int first = 0; first < count; first += blockSize) {
            Cancellation.check();
            int size = Math.min(blockSize, count - first);
            int controls = data.skip(version1 ? previous.length : 0);
            for (int channel = 0; channel < previous.length; channel++) {
                for (int k = 0; k < 4; k++) {
                    readDeltas(deltas[k], size, version1 ? (stream[controls + channel] >> (2 * k)) & 3 : 0);
                }
                for (int i = 0; i < size; i++) {
                    previous[channel] = next(previous[channel], i, channelModes[channel] & 0xFF);
                    out.putInt((first + i) * stride + 4 * channel, previous[channel]);
                }
            }
        }
        data.checkAtEnd();
    }

    private void readDeltas(byte[] into, int size, int control) throws DataFormatException {
        if (control == ALL_ZERO) {
            Arrays.fill(into, (byte) 0);
        } else if (control == LITERAL) {
            System.arraycopy(stream, data.skip(size), into, 0, size);
        } else {
            int[] bits = version1 ? BITS_BY_CONTROL[control] : BITS_OF_VERSION_0;
            int groups = (size + GROUP - 1) / GROUP;
            int headers = data.skip((groups + 3) / 4);
            for (int group = 0; group < groups; group++) {
                readGroup(into, GROUP * group, bits[(stream[headers + group / 4] >> (2 * (group % 4))) & 3]);
            }
        }
    }

    /** A short delta of all ones stands for a whole byte, which follows the group. */
    private void readGroup(byte[] into, int start, int bits) throws DataFormatException {
        if (bits == 0) {
            Arrays.fill(into, start, start + GROUP, (byte) 0);
            return;
        }
        int packed = data.skip(GROUP * bits / 8);
        int ones = (1 << bits) - 1;
        for (int i = 0; i < GROUP; i++) {
            int shift = bits == 1 ? i % 8 : 8 - bits - i * bits % 8;
            int delta = (stream[packed + i * bits / 8] >> shift) & ones;
            into[start + i] = (byte) (delta == ones && bits < 8 ? data.nextByte() : delta);
        }
    }

    /** Applies an element's delta to a channel: as four bytes, as two shorts, or rotated and by exclusive or. */
    private int next(int before, int element, int mode) {
        int delta = (deltas[0][element] & 0xFF)
                | (deltas[1][element] & 0xFF) << 8
                | (deltas[2][element] & 0xFF) << 16
                | deltas[3][element] << 24;
        if (mode > 1) {
            return before ^ Integer.rotateRight(delta, mode >> 4);
        }
        int width = 8 << mode;
        int mask = (1 << width) - 1;
        int after = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += width) {
            after |= (((before >>> shift) + Cursor.unzigzag((delta >>> shift) & mask)) & mask) << shift;
        }
        return after;
    }
}
