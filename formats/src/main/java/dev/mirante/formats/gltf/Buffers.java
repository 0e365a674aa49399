package dev.mirante.formats.gltf;

import static java.util.Objects.requireNonNullElse;

import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the bytes of buffer views, and holds their stated lengths against what is really there. */
final class Buffers {
    private static final int LONGEST_STRIDE = 252;

    private final Document document;
    private final @Nullable Bytes binaryChunk;
    private final Map<Integer, Bytes> found = new HashMap<>();

    Buffers(Document document, @Nullable Bytes binaryChunk) {
        this.document = document;
        this.binaryChunk = binaryChunk;
    }

    Bytes view(@Nullable Integer index) {
        BufferView view = describe(index);
        String name = "buffer view " + index;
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
