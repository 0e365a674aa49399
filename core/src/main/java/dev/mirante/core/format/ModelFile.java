package dev.mirante.core.format;

import dev.mirante.core.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** A file that a {@link ModelFormat} is asked to read, with the limits to keep and a place for warnings. */
public final class ModelFile {
    private static final int HEAD_SIZE = 4096;

    /** What a model shares with the files that it refers to. */
    private record Reading(
            Path model,
            Limits limits,
            References references,
            Consumer<String> out,
            Set<String> said,
            Consumer<Path> found) {}

    private final Path path;
    private final long size;
    private final byte[] head;
    private final Reading reading;

    private ModelFile(Path path, Reading reading) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new FileException(
                    path,
                    attributes.isDirectory() ? "it is a folder, not a file" : "it is a device or a pipe, not a file");
        }
        this.path = path;
        this.size = attributes.size();
        this.reading = reading;
        try (InputStream in = Files.newInputStream(path)) {
            this.head = in.readNBytes(HEAD_SIZE);
        }
    }

    static ModelFile of(Path model, Limits limits, Consumer<String> warnings, Consumer<Path> found) throws IOException {
        return new ModelFile(
                model, new Reading(model, limits, new References(limits), warnings, new HashSet<>(), found));
    }

    /** Returns where the file is. */
    public Path path() {
        return path;
    }

    /** Returns the file's name without its folder and extension. */
    public String baseName() {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Returns the number of bytes in the file, against which counts in a header can be checked. */
    public long size() {
        return size;
    }

    /** Returns a copy of the first few thousand bytes, or of all of a shorter file. */
    public byte[] head() {
        return head.clone();
    }

    /** Opens an unbuffered stream from the first byte, which the caller closes. */
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    /** Returns how much may be read. */
    public Limits limits() {
        return reading.limits();
    }

    /**
     * Finds a file that this one refers to, such as a texture. Backslashes and the wrong letter case are forgiven, and
     * a path from another machine is tried with ever fewer of its leading folders.
     *
     * @throws FileException if there is no such plain file within the limits' reference folder. Network addresses,
     *     devices and pipes are never opened
     */
    public ModelFile resolve(String reference) {
        try {
            Path file = reading.references().find(path, reference);
            reading.found().accept(file);
            return new ModelFile(file, reading);
        } catch (IOException e) {
            throw FileException.of(path, e);
        }
    }

    /** Reports something that does not keep the model from drawing. A warning that was already given is dropped. */
    public void warn(String warning) {
        if (reading.said().add(warning)) {
            reading.out().accept(FileException.oneLine(reading.model() + ": " + warning));
        }
    }

    /** Returns the exception to throw for something wrong in this file. */
    public FileException error(String reason) {
        return new FileException(path, reason);
    }
}
