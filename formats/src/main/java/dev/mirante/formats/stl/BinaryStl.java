package dev.mirante.formats.stl;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Material;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.mesh.Limit;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads binary STL: 80 bytes of anything, a count, and 50 bytes for each triangle. */
final class BinaryStl {
    private static final int COUNT_AT = 80;
    private static final int HEADER = 84;
    private static final int TRIANGLE = 50;
    private static final int VERTEX = 12;
    private static final int TRIANGLES_AT_ONCE = 1024;
    /** With more stray bytes than this, a size that agrees with the count is no evidence of the format. */
    private static final int MOST_STRAY_BYTES = 1024;

    private BinaryStl() {}

    static boolean fitsExactly(ModelFile file) {
        return file.size() >= HEADER && strayBytes(file) == 0;
    }

    static boolean fits(ModelFile file) {
        return file.size() >= HEADER
                && declaredCount(file) > 0
                && strayBytes(file) >= 0
                && strayBytes(file) <= MOST_STRAY_BYTES;
    }

    /** Returns the material of all the triangles. */
    static Material read(ModelFile file, Geometry geometry) throws IOException {
        long count = checkedCount(file);
        Limit.checkPrimitives(file, count);
        Limit.checkMemory(file, count + " triangles", TRIANGLE * count);
        geometry.reserveTriangles(count);
        geometry.positions.reserve(3 * count);
        FacetColors colors = new FacetColors(Arrays.copyOf(file.head(), COUNT_AT), (int) count);
        ByteBuffer block = ByteBuffer.allocate(TRIANGLES_AT_ONCE * TRIANGLE).order(ByteOrder.LITTLE_ENDIAN);
        try (InputStream in = file.open()) {
            in.skipNBytes(HEADER);
            for (long done = 0; done < count; done += TRIANGLES_AT_ONCE) {
                int length = TRIANGLE * (int) Math.min(TRIANGLES_AT_ONCE, count - done);
                if (in.readNBytes(block.array(), 0, length) < length) {
                    throw new EOFException();
                }
                for (int at = 0; at < length; at += TRIANGLE) {
                    geometry.addTriangle(
                            vertex(block, at + VERTEX, geometry),
                            vertex(block, at + 2 * VERTEX, geometry),
                            vertex(block, at + 3 * VERTEX, geometry));
                    colors.add(block.getChar(at + 4 * VERTEX));
                }
            }
        }
        return colors.applyTo(geometry);
    }

    private static long checkedCount(ModelFile file) {
        if (file.size() < HEADER) {
            throw file.error("the file is cut short: " + file.size() + " bytes do not hold a binary STL header");
        }
        long count = declaredCount(file);
        long room = (file.size() - HEADER) / TRIANGLE;
        if (count > room) {
            throw file.error("the header counts " + count + " triangles, but there is room for " + room
                    + ": the file is cut short, or is not STL");
        }
        if (count < room && strayBytes(file) % TRIANGLE == 0) {
            // Programs that write as they go do not always come back to fill in the count.
            if (count == 0) {
                file.warn("the header counts 0 triangles; the " + room + " that there is room for are read");
                return room;
            }
            file.warn("the header counts " + count + " triangles; the " + strayBytes(file)
                    + " bytes after them are ignored");
        }
        return count;
    }

    private static int vertex(ByteBuffer block, int at, Geometry geometry) {
        return geometry.positions.add(block.getFloat(at), block.getFloat(at + 4), block.getFloat(at + 8));
    }

    private static long declaredCount(ModelFile file) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(file.head()).order(ByteOrder.LITTLE_ENDIAN).getInt(COUNT_AT));
    }

    private static long strayBytes(ModelFile file) {
        return file.size() - HEADER - TRIANGLE * declaredCount(file);
    }
}
