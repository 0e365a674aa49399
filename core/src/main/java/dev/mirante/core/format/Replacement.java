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
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A temporary file that either takes another's place or is deleted. */
final class Replacement {
    private final Path target;
    private final Path temporary;
    private final FileChannel channel;
    private @Nullable Path backup;
    private boolean installed;

    Replacement(Path target) throws IOException {
        this.target = target;
        temporary = hiddenName();
        channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        copyPermissions();
    }

    OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    void finish() throws IOException {
        try (channel) {
            // Only where there is something to lose is it worth waiting for the disk.
            if (Files.exists(target)) {
                channel.force(false);
            }
        }
    }

    /** Gives the earlier file a second name, so that {@link #undo} can bring it back. */
    void backUp() throws IOException {
        if (Files.isRegularFile(target)) {
            Path name = hiddenName();
            try {
                Files.createLink(name, target);
            } catch (IOException | UnsupportedOperationException noLinks) {
                Files.move(target, name, StandardCopyOption.ATOMIC_MOVE);
            }
            backup = name;
        }
    }

    void install() throws IOException {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        installed = true;
    }

    void undo() {
        try {
            if (backup != null) {
                Files.move(backup, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else if (installed) {
                Files.delete(target);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Replacement.class).warn("{} could not be put back from {}", target, backup, e);
            backup = null;
        }
    }

    void discard() {
        try {
            try {
                channel.close();
            } finally {
                Files.deleteIfExists(temporary);
                if (backup != null) {
                    Files.deleteIfExists(backup);
                }
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Replacement.class).warn("{} could not be deleted", temporary, e);
        }
    }

    /** The target's own name is left out, since it may already be as long as a name can be. */
    private Path hiddenName() {
        return target.resolveSibling(
                ".mirante-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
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
}
