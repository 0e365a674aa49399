package dev.mirante.backend.lwjgl.context;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.lwjgl.system.Configuration;
import org.slf4j.LoggerFactory;

/**
 * Where LWJGL writes, unless a host has chosen or LWJGL has already started. It is standard error, as it would have
 * been, except while we look for a driver: LWJGL gives five lines of advice for each library that is absent, even
 * when the next one serves.
 */
final class LoaderLog extends OutputStream {
    private static final AtomicInteger SEARCHES = new AtomicInteger();

    private LoaderLog() {}

    /** Does some work, during which what LWJGL writes goes to the debug log. */
    static <T> T during(Supplier<T> search) {
        if (Configuration.DEBUG_STREAM.get() == null && !Configuration.DEBUG.get(false)) {
            Configuration.DEBUG_STREAM.set(new PrintStream(new LoaderLog(), true, Charset.defaultCharset()));
        }
        SEARCHES.incrementAndGet();
        try {
            return search.get();
        } finally {
            SEARCHES.decrementAndGet();
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, Charset.defaultCharset());
        if (SEARCHES.get() == 0) {
            System.err.print(text);
        } else if (!text.isBlank()) {
            LoggerFactory.getLogger(LoaderLog.class).debug(text.strip());
        }
    }
}
