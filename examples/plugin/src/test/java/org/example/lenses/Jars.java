package org.example.lenses;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Packs folders and jars into one jar as a shading tool does: lists of services are joined. */
final class Jars {
    private static final String SERVICES = "META-INF/services/";

    private final JarOutputStream out;
    private final Predicate<String> keep;
    private final Set<String> written = new HashSet<>();
    private final Map<String, String> services = new TreeMap<>();

    private Jars(JarOutputStream out, Predicate<String> keep) {
        this.out = out;
        this.keep = keep;
    }

    static Path pack(List<Path> sources, Predicate<String> keep, Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            Jars jars = new Jars(out, keep);
            for (Path source : sources) {
                jars.add(source);
            }
            for (Map.Entry<String, String> list : jars.services.entrySet()) {
                jars.write(list.getKey(), list.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    private void add(Path source) throws IOException {
        if (Files.isDirectory(source)) {
            addTree(source);
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            addTree(jar.getPath("/"));
        }
    }

    private void addTree(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (keep.test(name) && name.startsWith(SERVICES)) {
                    services.merge(name, Files.readString(file) + "\n", String::concat);
                } else if (keep.test(name) && written.add(name)) {
                    write(name, Files.readAllBytes(file));
                }
            }
        }
    }

    private void write(String name, byte[] content) throws IOException {
        out.putNextEntry(new JarEntry(name));
        out.write(content);
    }
}
