package dev.mirante.cli.commands;

import dev.mirante.core.format.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbered files of an animation: for {@code turn.png} they are {@code turn-0000.png} and so on. */
final class FrameFiles {
    private final Path output;
    private final String stem;
    private final String extension;
    private final List<Path> files;

    FrameFiles(Path output, int count) {
        String name = String.valueOf(output.getFileName());
        this.output = output;
        this.stem = name.substring(0, name.lastIndexOf('.'));
        this.extension = name.substring(stem.length());
        String pattern = "%s-%0" + Math.max(4, Integer.toString(count - 1).length()) + "d%s";
        this.files = IntStream.range(0, count)
                .mapToObj(index -> output.resolveSibling(String.format(Locale.ROOT, pattern, stem, index, extension)))
                .toList();
    }

    List<Path> all() {
        return files;
    }

    /** Returns a warning of the frames that an earlier run left, which a program that reads the sequence would go on to. */
    Optional<String> leftOver() {
        Pattern numbered = Pattern.compile(Pattern.quote(stem) + "-[0-9]{4,}" + Pattern.quote(extension));
        Set<Path> own = new HashSet<>(files);
        Path folder = output.toAbsolutePath().resolveSibling("");
        try (Stream<Path> siblings = Files.list(folder)) {
            List<Path> stale = siblings.map(file -> String.valueOf(file.getFileName()))
                    .filter(numbered.asMatchPredicate())
                    .map(output::resolveSibling)
                    .filter(file -> !own.contains(file))
                    .sorted()
                    .toList();
            return stale.stream()
                    .findFirst()
                    .map(first -> stale.size() == 1
                            ? first + " is a stale frame of an earlier run"
                            : first + " to " + stale.get(stale.size() - 1).getFileName() + " are " + stale.size()
                                    + " stale frames of an earlier run");
        } catch (IOException e) {
            throw FileException.of(folder, e);
        }
    }
}
