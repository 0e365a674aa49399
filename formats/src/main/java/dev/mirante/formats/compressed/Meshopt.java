package dev.mirante.formats.compressed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;

/**
 * The bitstreams of KHR_meshopt_compression, which include those of EXT_meshopt_compression.
 *
 * @param mode ATTRIBUTES, TRIANGLES or INDICES
 * @param filter NONE, or the name of a {@link MeshoptFilter}
 * @param count the number of elements
 * @param stride the bytes of each
 */
public record Meshopt(String mode, String filter, int count, int stride) {
    /** At its best, one control byte stands for four bytes of each of 256 elements. */
    private static final int BEST_RATIO = 1024;

    private static final int WIDEST = 256;

    /** Returns the elements that a stream holds, having counted them as part of what a file expands to. */
    public byte[] decode(byte[] stream, String name, Expansion expansion) throws DataFormatException {
        boolean attributes = mode.equals("ATTRIBUTES");
        if (!attributes && !mode.equals("TRIANGLES") && !mode.equals("INDICES")) {
            throw new DataFormatException("its mode '" + mode + "' is not ATTRIBUTES, TRIANGLES or INDICES");
        }
        if (attributes ? stride < 4 || stride > WIDEST || stride % 4 != 0 : stride != 2 && stride != 4) {
            throw new DataFormatException(mode + " cannot have a stride of " + stride);
        }
        if (!attributes && !filter.equals("NONE")) {
            throw new DataFormatException(mode + " cannot have the filter '" + filter + "'");
        }
        long size = (long) count * stride;
        if (stream.length == 0 || size > (long) BEST_RATIO * stream.length) {
            throw new DataFormatException("its " + stream.length + " bytes cannot hold " + count + " elements");
        }
        expansion.keep(name, size);
        ByteBuffer out = ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
        if (attributes) {
            new MeshoptAttributes(stream, stride).decode(out.array());
            if (!filter.equals("NONE")) {
                MeshoptFilter.named(filter).apply(out, stride);
            }
        } else if (mode.equals("TRIANGLES")) {
            new MeshoptIndices(stream, out, stride).decodeTriangles(count);
        } else {
            new MeshoptIndices(stream, out, stride).decodeSequence(count);
        }
        return out.array();
    }

    static DataFormatException wrongHeader(byte header) {
        return new DataFormatException(
                "it starts with the byte 0x" + Integer.toHexString(header & 0xFF) + ", which is of no known version");
    }
}
