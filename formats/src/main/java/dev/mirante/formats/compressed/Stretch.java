package dev.mirante.formats.compressed;

import dev.mirante.core.format.ModelFile;
import java.io.IOException;
import java.io.InputStream;

/** A stream of some of a file's bytes, such as an embedded picture or a member of a zip. */
public final class Stretch extends InputStream {
    private final InputStream in;
    private long left;

    private Stretch(InputStream in, long size) {
        this.in = in;
        this.left = size;
    }

    /** Opens a stream, which the caller closes. */
    public static InputStream of(ModelFile file, long start, long size) throws IOException {
        InputStream in = file.open();
        try {
            in.skipNBytes(start);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
        return new Stretch(in, size);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (left == 0 && length > 0) {
            return -1;
        }
        int count = in.read(into, offset, (int) Math.min(length, left));
        left -= Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
