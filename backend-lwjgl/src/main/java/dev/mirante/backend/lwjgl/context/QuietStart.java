package dev.mirante.backend.lwjgl.context;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.lwjgl.system.Configuration;
import org.slf4j.LoggerFactory;

/**
 * Keeps standard error clear as LWJGL starts, unless a host has configured or started it first. LWJGL writes to this
 * stream, which passes all on except while we look for a driver: there are five lines of advice for each library that
 * is absent, even when the next one serves.
 */
final class QuietStart extends OutputStream {
    private static final AtomicInteger SEARCHES = new AtomicInteger();

    private QuietStart() {}

    /** Does some work, during which what LWJGL writes goes to the debug log. */
    static <T> T during(Supplier<T> search) {
        if (Configuration.DEBUG_STREAM.get() == null && !Configuration.DEBUG.get(false)) {
            Configuration.DEBUG_STREAM.set(new PrintStream(new QuietStart(), true, Charset.defaultCharset()));
        }
        // By default LWJGL uses sun.misc.Unsafe, of which Java then warns.
        if (Configuration.MEMORY_BACKEND.get() == null && Runtime.version().feature() >= 25) {
            Configuration.MEMORY_BACKEND.set("ffm");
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
            LoggerFactory.getLogger(QuietStart.class).debug(text.strip());
        }
    }
}
