package dev.mirante.core.format;

import dev.mirante.core.work.Cancellation;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that ends its reader's work when that is cancelled, though the reader itself never asks. */
final class CheckedInput extends FilterInputStream {
    CheckedInput(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        Cancellation.check();
        return in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Cancellation.check();
        return in.read(bytes, offset, length);
    }
}
