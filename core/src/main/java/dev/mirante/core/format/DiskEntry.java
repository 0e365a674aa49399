package dev.mirante.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;

/** A plain file. */
record DiskEntry(
        @Override Path path,
        @Override Path identity,
        @Override long size,
        References references,
        Consumer<Path> found) implements Entry {

    static DiskEntry of(Path path, References references, Consumer<Path> found) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new FileException(
                    path,
                    attributes.isDirectory() ? "it is a folder, not a file" : "it is a device or a pipe, not a file");
        }
        return new DiskEntry(path, realPath(path), attributes.size(), references, found);
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public Entry find(String reference) throws IOException {
        Path file = references.find(path, reference);
        found.accept(file);
        return of(file, references, found);
    }

    /** A file that is reached through an open descriptor may have no name left. */
    private static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }
}
