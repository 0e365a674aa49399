package dev.mirante.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The public models that some benchmarks read, from the folder that was given with {@code --models}. */
public final class Models {
    static final String PROPERTY = "mirante.models";

    /** A model was not given. The benchmark that needs it is left out, and the others go on. */
    static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Missing(String name) {
            super(name + " is needed: give a folder that holds it with --models");
        }
    }

    private Models() {}

    /** Finds a file by its name, at any depth. */
    public static Path find(String name) {
        String folder = System.getProperty(PROPERTY);
        if (folder == null) {
            throw new Missing(name);
        }
        try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.endsWith(name))
                    .sorted()
                    .findFirst()
                    .orElseThrow(() -> new Missing(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
