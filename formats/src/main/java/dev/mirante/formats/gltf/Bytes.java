package dev.mirante.formats.gltf;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.compressed.Stretch;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A run of bytes that is read only when asked for, so that a large file is never in memory as a whole. */
sealed interface Bytes {
    long size();

    /** Returns a part, which the caller knows to lie within these bytes. */
    Bytes slice(long offset, long length);

    /** Returns the bytes in an array, little-endian. */
    ByteBuffer read();

    /** Opens a stream of the bytes, which the caller closes. */
    InputStream open() throws IOException;

    static Bytes of(ModelFile file) {
        return new InFile(file, 0, file.size());
    }

    static Bytes of(byte[] array) {
        return new InMemory(ByteBuffer.wrap(array));
    }

    record InMemory(ByteBuffer buffer) implements Bytes {
        @Override
        public long size() {
            return buffer.limit();
        }

        @Override
        public Bytes slice(long offset, long length) {
            return new InMemory(buffer.slice((int) offset, (int) length));
        }

        @Override
        public ByteBuffer read() {
            return buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(buffer.array(), buffer.arrayOffset(), buffer.limit());
        }
    }

    record InFile(ModelFile file, long start, long size) implements Bytes {
        /** A channel copies through native memory as large as the request. */
        private static final int CHUNK = 1 << 20;

        @Override
        public Bytes slice(long offset, long length) {
            return new InFile(file, start + offset, length);
        }

        @Override
        public InputStream open() throws IOException {
            return Stretch.of(file, start, size);
        }

        @Override
        public ByteBuffer read() {
            byte[] array = new byte[Math.toIntExact(size)];
            try (InputStream in = open()) {
                for (int at = 0; at < array.length; ) {
                    int count = in.read(array, at, Math.min(CHUNK, array.length - at));
                    if (count < 0) {
                        throw new EOFException();
                    }
                    at += count;
                }
            } catch (IOException e) {
                throw FileException.of(file.path(), e);
            }
            return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
        }
    }
}
