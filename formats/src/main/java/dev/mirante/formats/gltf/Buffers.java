package dev.mirante.formats.gltf;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.compressed.Expansion;
import dev.mirante.formats.compressed.Meshopt;
import dev.mirante.formats.mesh.Limit;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** Finds the bytes of buffer views, and holds their stated lengths against what is really there. */
final class Buffers {
    private static final int LONGEST_STRIDE = 252;

    private final Document document;
    private final @Nullable Bytes binaryChunk;
    private final Map<Integer, Bytes> found = new HashMap<>();
    private final Map<Integer, Bytes> expanded = new HashMap<>();
    private final Expansion expansion;

    Buffers(Document document, @Nullable Bytes binaryChunk) {
        expansion = new Expansion(document.file());
        this.document = document;
        this.binaryChunk = binaryChunk;
    }

    Bytes view(@Nullable Integer index) {
        BufferView view = describe(index);
        String name = "buffer view " + index;
        JsonNode meshopt =
                Extension.MESHOPT.of(view).isObject() ? Extension.MESHOPT.of(view) : Extension.MESHOPT_EXT.of(view);
        return meshopt.isObject()
                ? expanded.computeIfAbsent(index, unused -> expand(meshopt, "the meshopt data of " + name))
                : range(view, name);
    }

    /** Returns the account of what the file's compressed data has grown to. */
    Expansion expansion() {
        return expansion;
    }

    /** Returns some bytes in an array of their own. */
    byte[] whole(Bytes bytes, String name) {
        Limit.checkMemory(document.file(), name, bytes.size());
        ByteBuffer content = bytes.read();
        if (content.array().length == content.limit()) {
            return content.array();
        }
        return Arrays.copyOfRange(content.array(), content.arrayOffset(), content.arrayOffset() + content.limit());
    }

    private Bytes expand(JsonNode extension, String name) {
        // The extension names its bytes by the members that a buffer view has.
        BufferView compressed = Json.bind(document.file(), extension, BufferView.class, name);
        JsonNode count = extension.path("count");
        Meshopt format = new Meshopt(
                extension.path("mode").asText(),
                extension.path("filter").asText("NONE"),
                document.size(count.isInt() ? count.intValue() : null, name, "count"),
                document.size(compressed.getByteStride(), name, "byteStride"));
        try {
            return Bytes.of(format.decode(whole(range(compressed, name), name), name, expansion));
        } catch (DataFormatException e) {
            throw document.error(name + " cannot be decoded: " + e.getMessage());
        }
    }

    private Bytes range(BufferView view, String name) {
        long offset = document.size(requireNonNullElse(view.getByteOffset(), 0), name, "byteOffset");
        long length = document.size(view.getByteLength(), name, "byteLength");
        Bytes buffer = bufferOf(view);
        if (offset + length > buffer.size()) {
            throw document.error(name + " ends at byte " + (offset + length) + ", but buffer " + view.getBuffer()
                    + " has only " + buffer.size());
        }
        return buffer.slice(offset, length);
    }

    /** Returns the distance between a view's elements, or 0 if they are packed. */
    int stride(int index) {
        int stride = requireNonNullElse(describe(index).getByteStride(), 0);
        if (stride < 0 || stride > LONGEST_STRIDE) {
            throw document.error("buffer view " + index + " has a stride of " + stride + ", which is not from 4 to "
                    + LONGEST_STRIDE);
        }
        return stride;
    }

    private BufferView describe(@Nullable Integer index) {
        return document.get(document.gltf().getBufferViews(), index, "buffer view");
    }

    private Bytes bufferOf(BufferView view) {
        Buffer buffer = document.get(document.gltf().getBuffers(), view.getBuffer(), "buffer");
        return found.computeIfAbsent(view.getBuffer(), index -> {
            Bytes bytes = buffer.getUri() != null ? at(buffer.getUri(), index) : chunk(view, index);
            int length = document.size(buffer.getByteLength(), "buffer " + index, "byteLength");
            // Some exporters count padding that they do not write.
            if (length - 3L > bytes.size()) {
                throw document.error(label(buffer.getUri(), index) + " is cut short: it has " + bytes.size() + " of "
                        + length + " bytes");
            }
            return bytes;
        });
    }

    private Bytes at(String uri, int index) {
        ModelFile file = document.file();
        try {
            return Uris.isData(uri) ? Uris.data(file, uri) : Bytes.of(file.resolve(Uris.path(file, uri)));
        } catch (FileException e) {
            throw document.error(label(uri, index) + ": " + e.reason());
        }
    }

    private Bytes chunk(BufferView view, int index) {
        if (index == 0 && binaryChunk != null) {
            return binaryChunk;
        }
        Set<String> compressions = Optionals.of(view.getExtensions()).keySet();
        throw compressions.isEmpty()
                ? document.error("buffer " + index + " has neither a URI nor a binary chunk")
                : Extension.refusal(document.file(), compressions);
    }

    private static String label(@Nullable String uri, int index) {
        return uri == null || Uris.isData(uri) ? "buffer " + index : "buffer '" + uri + "'";
    }
}
