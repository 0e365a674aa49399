package dev.mirante.formats.compressed;

import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.mesh.Limit;

/** Adds up what the compressed parts of one file grow to, before each is decoded, and holds that to the limits. */
public final class Expansion {
    /** Room for what is not geometry, such as animations, however low the limit of triangles is. */
    private static final long BASE_BYTES = 32L << 20;

    /** Three vertices of its own with many attributes and morph targets, or written out as XML. */
    private static final long BYTES_PER_PRIMITIVE = 1024;

    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final ModelFile file;
    private long bytes;
    private long kept;
    private long primitives;

    public Expansion(ModelFile file) {
        this.file = file;
    }

    /** Counts bytes that are read as a stream. */
    public void pass(String what, long more) {
        checkRoom(what, more);
        bytes += more;
    }

    /** Counts bytes that are kept in an array. */
    public void keep(String what, long more) {
        reserve(what, more, more);
        bytes += more;
        kept += more;
    }

    /** Checks that there is room for the bytes that a decoder needs for a while, the latest of them in one array. */
    public void reserve(String what, long all, long latest) {
        checkRoom(what, all);
        Limit.checkMemory(file, what, kept + all);
        if (latest > LARGEST_ARRAY) {
            throw file.error(what + " expands to " + (latest >> 20) + " MB, which is past the limit of 2 GB");
        }
    }

    public void addPrimitives(long more) {
        primitives += more;
        Limit.checkPrimitives(file, primitives);
    }

    private void checkRoom(String what, long more) {
        if (more > BASE_BYTES + BYTES_PER_PRIMITIVE * Limit.primitives(file) - bytes) {
            throw file.error(what + " expands to " + (more >> 20) + " MB, which takes the file past the limit of "
                    + Limit.primitives(file) + " triangles, segments and points");
        }
    }
}
