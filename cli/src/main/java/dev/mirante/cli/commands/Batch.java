package dev.mirante.cli.commands;

import dev.mirante.cli.console.Outputs;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.plugin.Plugins;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Models that each get a picture, with a name for each that no other has. {@code part.obj} is named {@code part}, or
 * beside a {@code part.stl} it is {@code part.obj}, and a second {@code part.obj} is {@code part.obj-2}.
 */
final class Batch {
    private final Map<Path, String> names = new LinkedHashMap<>();

    private Batch(Set<Path> models) {
        Map<String, Long> sharers =
                models.stream().collect(Collectors.groupingBy(model -> folded(stem(model)), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        for (Path model : models) {
            String wanted = sharers.getOrDefault(folded(stem(model)), 1L) == 1 ? stem(model) : fileName(model);
            String name = wanted;
            for (int number = 2; !taken.add(folded(name)); number++) {
                name = wanted + "-" + number;
            }
            names.put(model, name);
        }
    }

    /** Returns the batch of some files, and of the files in and below some folders that have a model's extension. */
    static Batch of(List<Path> arguments, Plugins plugins) throws IOException {
        List<String> extensions = plugins.all(ModelFormat.class).stream()
                .flatMap(format -> format.extensions().stream())
                .toList();
        Set<Path> models = new LinkedHashSet<>();
        for (Path argument : arguments) {
            models.addAll(Files.isDirectory(argument) ? modelsIn(argument, extensions) : List.of(argument));
        }
        if (models.isEmpty()) {
            throw new FileException(arguments.get(0), "it holds no models (" + String.join(", ", extensions) + ")");
        }
        return new Batch(models);
    }

    List<Path> models() {
        return List.copyOf(names.keySet());
    }

    /** Returns the name of a model's picture, without an extension. */
    String nameOf(Path model) {
        return Objects.requireNonNull(names.get(model));
    }

    /**
     * Returns whether a picture would replace a file that lies beside or below a model, as textures do. One model's
     * picture could then destroy the texture of another that has not been read yet.
     */
    boolean mayReplaceAReference(Path folder, String suffix) {
        Path place = Outputs.identity(folder);
        return names.size() > 1
                && names.values().stream().anyMatch(name -> Files.exists(folder.resolve(name + suffix)))
                && names.keySet().stream()
                        .anyMatch(model -> place.startsWith(
                                Outputs.identity(model.toAbsolutePath().resolveSibling("."))));
    }

    private static List<Path> modelsIn(Path folder, List<String> extensions) throws IOException {
        // Links to folders are not followed, which rules out circles; but the one that was asked for may be a link.
        Path start = Files.isSymbolicLink(folder) ? folder.resolve(".") : folder;
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path child, BasicFileAttributes attributes) {
                return isHidden(child) && !child.equals(start)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = folded(fileName(file));
                if (!isHidden(file) && extensions.stream().anyMatch(extension -> name.endsWith("." + extension))) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            /** What cannot be read joins the batch, where it is reported and counted like any bad file. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                found.add(file);
                return FileVisitResult.CONTINUE;
            }
        });
        found.sort(null);
        return found;
    }

    private static boolean isHidden(Path file) {
        return fileName(file).startsWith(".");
    }

    private static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stem(Path file) {
        String name = fileName(file);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Names that differ only in letter case or in how accents are encoded are one name on many disks. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
