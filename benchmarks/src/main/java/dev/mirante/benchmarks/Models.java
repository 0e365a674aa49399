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

    private Models() {}

    /** Finds a file by its name, at any depth. */
    public static Path find(String name) {
        String folder = System.getProperty(PROPERTY);
        if (folder == null) {
            throw missing(name);
        }
        try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.endsWith(name))
                    .sorted()
                    .findFirst()
                    .orElseThrow(() -> missing(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Missing missing(String name) {
        return new Missing(name + " is needed: give a folder that holds it with --models");
    }
}
