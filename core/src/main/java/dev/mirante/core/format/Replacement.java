package dev.mirante.core.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A temporary file that either takes another's place or is deleted, even when the program is told to end. */
final class Replacement implements AutoCloseable {
    private static final String ENDING = "the program is ending";

    private final Path target;
    private final Path temporary;
    private final Thread onShutdown = new Thread(this::discard, "mirante-output");
    private @Nullable FileChannel channel;
    private boolean discarded;

    Replacement(Path target) {
        this.target = target;
        // The target's own name is left out, since it may already be as long as a name can be.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        temporary = target.resolveSibling(".mirante-" + unique + ".tmp");
    }

    synchronized OutputStream open() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(onShutdown);
        } catch (IllegalStateException e) {
            throw new IOException(ENDING, e);
        }
        FileChannel opened = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        channel = opened;
        copyPermissions();
        return Channels.newOutputStream(opened);
    }

    synchronized void commit() throws IOException {
        if (discarded) {
            throw new IOException(ENDING);
        }
        try (FileChannel written = Objects.requireNonNull(channel)) {
            // Only where there is something to lose is it worth waiting for the disk.
            if (Files.exists(target)) {
                written.force(false);
            }
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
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

    private void copyPermissions() {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        try {
            if (view != null && Files.exists(target)) {
                view.setPermissions(Files.getPosixFilePermissions(target));
            }
        } catch (IOException e) {
            // Memory cards and some network drives have no permissions to set.
            LoggerFactory.getLogger(Replacement.class).debug("{} keeps the default permissions", target, e);
        }
    }

    private synchronized void discard() {
        discarded = true;
        if (channel == null) {
            return;
        }
        try {
            try {
                channel.close();
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Replacement.class).warn("{} could not be deleted", temporary, e);
        }
    }
}
