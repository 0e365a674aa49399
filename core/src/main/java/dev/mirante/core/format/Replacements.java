package dev.mirante.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Temporary files that all take their places or are all deleted, even when the program is told to end. */
final class Replacements implements AutoCloseable {
    private static final String ENDING = "the program is ending";

    private final Map<Path, Replacement> byOutput = new LinkedHashMap<>();
    private final Thread onShutdown = new Thread(this::discard, "mirante-output");
    private boolean discarded;

    synchronized Replacement add(Path output, Path target) throws IOException {
        if (discarded) {
            throw new IOException(ENDING);
        }
        if (byOutput.isEmpty()) {
            try {
                Runtime.getRuntime().addShutdownHook(onShutdown);
            } catch (IllegalStateException e) {
                throw new IOException(ENDING, e);
            }
        }
        Replacement replacement = new Replacement(target);
        byOutput.put(output, replacement);
        return replacement;
    }

    /** Renames them all. If one cannot be renamed, those before it are put back. */
    synchronized void commit() {
        int left = byOutput.size();
        for (Map.Entry<Path, Replacement> file : byOutput.entrySet()) {
            try {
                if (discarded) {
                    throw new IOException(ENDING);
                }
                if (--left > 0) {
                    file.getValue().backUp();
                }
                file.getValue().install();
            } catch (IOException e) {
                byOutput.values().forEach(Replacement::undo);
                throw OutputFile.failure(file.getKey(), e);
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException ending) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        byOutput.values().forEach(Replacement::discard);
    }
}
