package dev.mirante.formats.compressed;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * The sizes that a Draco stream states before its data, which the library would allocate unchecked.
 *
 * @param bodyStart where the stream goes on after its header and any metadata
 */
record DracoHeader(long faces, long points, int bodyStart) {
    private static final byte[] MAGIC = "DRACO".getBytes(StandardCharsets.US_ASCII);
    private static final int SIZE = 11;
    private static final int HAS_METADATA = 0x80;
    private static final int POINT_CLOUD = 0;
    private static final int SEQUENTIAL = 0;

    /** Roughly what the decoder's tables take for each face and each point. */
    private static final int WORKING_BYTES = 64;

    static DracoHeader read(byte[] stream) throws DataFormatException {
        if (stream.length < SIZE || !Arrays.equals(stream, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new DataFormatException("it does not start with a Draco header");
        }
        Cursor in = new Cursor(stream, MAGIC.length, stream.length);
        int major = in.nextByte();
        int minor = in.nextByte();
        int kind = in.nextByte();
        int method = in.nextByte();
        if (major != 2 || minor > 3) {
            throw new DataFormatException("it is of version " + major + "." + minor + ", not of 2.0 to 2.3");
        }
        in.skip(1);
        if ((in.nextByte() & HAS_METADATA) != 0) {
            for (long attributes = in.nextVarint(); attributes > 0; attributes--) {
                in.nextVarint();
                skipMetadata(in);
            }
            skipMetadata(in);
        }
        int bodyStart = in.skip(0);
        if (kind == POINT_CLOUD) {
            return new DracoHeader(0, in.nextInt(), bodyStart);
        }
        if (method == SEQUENTIAL) {
            return minor < 2
                    ? new DracoHeader(in.nextInt(), in.nextInt(), bodyStart)
                    : new DracoHeader(in.nextVarint(), in.nextVarint(), bodyStart);
        }
        in.skip(1);
        if (minor < 2) {
            in.nextVarint();
        }
        long vertices = in.nextVarint();
        return new DracoHeader(in.nextVarint(), vertices, bodyStart);
    }

    /** Each block has named values, and then named blocks of its own. */
    private static void skipMetadata(Cursor in) throws DataFormatException {
        for (long blocks = 1; blocks > 0; ) {
            for (long entries = in.nextVarint(); entries > 0; entries--) {
                in.skip(in.nextByte());
                in.skip(in.nextVarint());
            }
            blocks += in.nextVarint() - 1;
            if (blocks > 0) {
                in.skip(in.nextByte());
            }
        }
    }

    /** No mesh needs more than three points for each face. */
    long primitives() {
        return faces == 0 ? points : Math.max(faces, points / 3);
    }

    long workingBytes() {
        return WORKING_BYTES * (faces + points);
    }

    /** Returns the stream without its metadata, which is of no use here. */
    byte[] withoutMetadata(byte[] stream) {
        if (bodyStart == SIZE) {
            return stream;
        }
        byte[] bare = Arrays.copyOfRange(stream, bodyStart - SIZE, stream.length);
        System.arraycopy(stream, 0, bare, 0, SIZE);
        bare[SIZE - 1] = 0;
        return bare;
    }
}
