package dev.mirante.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The source tree that the tests run in. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("mirante.root", ".."));

    private static final Pattern EXPORT = Pattern.compile("(?m)^ *exports ([\\w.]+);");

    private Checkout() {}

    /** Returns the README and the pages in docs. */
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
    }

    /** Returns the folders of the modules that users can depend on. */
    static List<Path> libraries() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                    .filter(folder -> !folder.endsWith("examples") && !folder.endsWith("benchmarks"))
                    .sorted()
                    .toList();
        }
    }

    /** Returns the packages that those modules export to everyone. */
    static List<String> exportedPackages() throws IOException {
        List<String> packages = new ArrayList<>();
        for (Path library : libraries()) {
            Path descriptor = library.resolve("src/main/java/module-info.java");
            if (Files.exists(descriptor)) {
                EXPORT.matcher(Files.readString(descriptor)).results().forEach(found -> packages.add(found.group(1)));
            }
        }
        return packages;
    }
}
