package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Expansion;
import java.util.zip.DataFormatException;

/** What one stream may ask for, given its own size and what the rest of its file has taken. */
final class Allowance {
    /** A flat grid, which is the best case, takes more than a byte for this many triangles. */
    private static final long MOST_PER_BYTE = 1 << 14;

    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Expansion expansion;
    private final String name;
    private final int size;
    private long working;

    Allowance(Expansion expansion, String name, int size) {
        this.expansion = expansion;
        this.name = name;
        this.size = size;
    }

    /** Counts triangles or the points of a cloud, and returns their number. */
    int addPrimitives(long count) throws DataFormatException {
        expansion.addPrimitives(count);
        return checkPoints(count);
    }

    int checkPoints(long count) throws DataFormatException {
        if (count > Math.min(LARGEST_ARRAY, MOST_PER_BYTE * size)) {
            throw new DataFormatException("its " + size + " bytes cannot hold " + count + " triangles or points");
        }
        return (int) count;
    }

    /** Counts bytes that are needed while the stream is decoded. */
    void addBytes(long more) {
        working += more;
        expansion.reserve(name, working, more);
    }

    /** Returns an array that is kept. */
    byte[] allocate(long bytes) {
        expansion.keep(name, bytes);
        return new byte[(int) bytes];
    }
}
