package dev.mirante.core.format;

import dev.mirante.core.work.Cancellation;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes a file whole or not at all. The content goes to a hidden file beside the output, which takes the output's name
 * and permissions once it is complete. After a failure, a cancellation or Ctrl-C, the earlier output is intact and the
 * hidden file is gone.
 *
 * <p>A symbolic link is followed and kept. A device or a pipe, such as {@code /dev/stdout}, is written directly.
 */
public final class OutputFile {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of the content to a buffered stream, which need not be closed. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /**
     * Writes a file. An unchecked exception from the content passes through, and leaves the file as it was.
     *
     * @throws FileException if the file cannot be written
     */
    public static void write(Path output, Content content) {
        writeAll(Map.of(output, content));
    }

    /**
     * Writes files that belong together: all are replaced, or none. Devices and pipes, whose content cannot be taken
     * back, are written when the files are complete.
     *
     * <pre>{@code
     * OutputFile.writeAll(Map.of(
     *         picture, formats.content(frame, picture),
     *         depths, formats.content(frame, Frame.Output.DEPTH, depths)));
     * }</pre>
     *
     * @throws FileException if one cannot be written
     */
    public static void writeAll(Map<Path, Content> contents) {
        Map<Path, Content> streams = new LinkedHashMap<>();
        try (Replacements replacements = new Replacements()) {
            contents.forEach((output, content) -> {
                if (isStream(output)) {
                    streams.put(output, content);
                } else {
                    attempt(output, () -> {
                        Replacement replacement = replacements.add(output, writableTarget(output));
                        fill(replacement.stream(), content);
                        replacement.finish();
                    });
                }
            });
            streams.forEach((output, content) -> attempt(output, () -> {
                try (OutputStream out = Files.newOutputStream(output, StandardOpenOption.APPEND)) {
                    fill(out, content);
                }
            }));
            Cancellation.check();
            replacements.commit();
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    /** An interrupt closes a file's channel, which must not pass for a fault of the disk. */
    private static void attempt(Path output, Step step) {
        try {
            Cancellation.check();
            step.run();
        } catch (IOException e) {
            Cancellation.check();
            throw failure(output, e);
        } catch (UncheckedIOException e) {
            Cancellation.check();
            throw failure(output, e.getCause() != null ? e.getCause() : new IOException(e));
        }
    }

    /**
     * Checks, before long work begins, that a file can be written and is not one of the work's inputs by any name.
     *
     * @throws FileException if it is a folder, read-only, in no writable folder, or an input
     */
    public static void check(Path output, Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new FileException(output, "the output may not be one of the inputs");
                }
            }
            if (!isStream(output)) {
                writableTarget(output);
            }
        } catch (IOException e) {
            throw failure(output, e);
        }
    }

    /** Returns whether an output is a device, a pipe or an open descriptor, none of which may be replaced. */
    static boolean isStream(Path output) {
        try {
            Path target = followLinks(output);
            return isDescriptor(target)
                    || (Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target));
        } catch (IOException e) {
            return false;
        }
    }

    private static void fill(OutputStream out, Content content) throws IOException {
        OutputStream checked = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Cancellation.check();
                out.write(bytes, offset, length);
            }
        };
        OutputStream buffered = new BufferedOutputStream(checked, BUFFER_SIZE) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(buffered);
        buffered.flush();
    }

    private static Path writableTarget(Path output) throws IOException {
        Path target = followLinks(output);
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder);
        }
        if (!Files.isWritable(folder)) {
            throw new IOException("permission denied in the folder " + folder);
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        return target;
    }

    private static Path followLinks(Path output) throws IOException {
        Path at = output.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(at) && !isDescriptor(at); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links go round in a circle");
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        return at;
    }

    private static boolean isDescriptor(Path path) {
        return path.startsWith("/dev/fd") || path.startsWith("/proc/self/fd");
    }

    static FileException failure(Path output, IOException cause) {
        return new FileException(
                output, "cannot be written: " + FileException.of(output, cause).reason(), cause);
    }
}
