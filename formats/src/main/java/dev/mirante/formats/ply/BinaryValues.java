package dev.mirante.formats.ply;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Numbers in binary, streamed through a small buffer. */
final class BinaryValues implements Values {
    /** Writers often end with a line end or some padding. */
    private static final int HARMLESS_TAIL = 8;

    private final ModelFile file;
    private final InputStream in;
    private final ByteBuffer buffer;
    private String elementName = "";
    private long row;

    BinaryValues(ModelFile file, InputStream in, ByteOrder order) {
        this.file = file;
        this.in = in;
        buffer = ByteBuffer.allocate(1 << 16).order(order).limit(0);
    }

    @Override
    public void beginRow(Element element, long newRow) {
        elementName = element.name();
        row = newRow;
    }

    @Override
    public double next(Scalar type) throws IOException {
        if (buffer.remaining() < type.bytes && refill() < type.bytes) {
            throw error("the file is cut short");
        }
        return type.get(buffer);
    }

    @Override
    public void finish() throws IOException {
        if (refill() > HARMLESS_TAIL) {
            file.warn("bytes that the header does not declare are ignored");
        }
    }

    @Override
    public FileException error(String reason) {
        return file.error(elementName + " " + row + ": " + reason);
    }

    private int refill() throws IOException {
        buffer.compact();
        int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
        buffer.position(buffer.position() + count).flip();
        return buffer.remaining();
    }
}
