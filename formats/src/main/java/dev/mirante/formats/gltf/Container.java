package dev.mirante.formats.gltf;

import dev.mirante.core.format.ModelFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Where a file keeps its JSON and, if it is a GLB, its binary chunk. */
record Container(Bytes json, @Nullable Bytes binary) {
    private static final int HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int JSON = 0x4E4F534A;
    private static final int BIN = 0x004E4942;

    static boolean isBinary(ModelFile file) {
        return new String(file.head(), StandardCharsets.ISO_8859_1).startsWith("glTF");
    }

    static Container of(ModelFile file) {
        Bytes all = Bytes.of(file);
        if (!isBinary(file)) {
            return new Container(all, null);
        }
        Bytes chunks = afterHeader(file, all);
        Bytes json = chunk(file, chunks, JSON);
        if (json == null) {
            throw file.error("its first chunk is not JSON");
        }
        long next = CHUNK_HEADER + json.size();
        return new Container(json, chunk(file, chunks.slice(next, chunks.size() - next), BIN));
    }

    private static Bytes afterHeader(ModelFile file, Bytes all) {
        if (all.size() < HEADER + CHUNK_HEADER) {
            throw file.error("the file is cut short within its header");
        }
        ByteBuffer header = all.slice(0, HEADER).read();
        if (header.getInt(4) != 2) {
            throw file.error("it is GLB version " + header.getInt(4) + ", and only version 2 is supported");
        }
        long length = Integer.toUnsignedLong(header.getInt(8));
        if (length > all.size()) {
            throw file.error("the file is cut short: it has " + all.size() + " of the " + length
                    + " bytes that its header states");
        }
        return all.slice(HEADER, all.size() - HEADER);
    }

    /** Returns the content of the chunk at the start of some bytes, if there is one and it is of a type. */
    private static @Nullable Bytes chunk(ModelFile file, Bytes rest, int type) {
        ByteBuffer header =
                rest.size() < CHUNK_HEADER ? null : rest.slice(0, CHUNK_HEADER).read();
        if (header == null || header.getInt(4) != type) {
            return null;
        }
        long length = Integer.toUnsignedLong(header.getInt(0));
        if (length > rest.size() - CHUNK_HEADER) {
            throw file.error("the file is cut short: its " + (type == JSON ? "JSON" : "binary") + " chunk has "
                    + (rest.size() - CHUNK_HEADER) + " of " + length + " bytes");
        }
        return rest.slice(CHUNK_HEADER, length);
    }
}
