package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The zip, unpacked as a user would, and run on a machine with no display. */
record Installation(Path home) {
    /** A process that has ended. */
    record Result(int status, String out, String err) {}

    /** A process that is running, whose stdout and stderr go to files. */
    record Running(Process process, Path out, Path err) {
        Result finish() throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ended").isTrue();
            } finally {
                process.destroyForcibly();
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    /** Unpacks the files whose names pass a test, with their permissions. */
    static Installation unpack(Path folder, Predicate<String> wanted) throws IOException {
        Path zip = Path.of(System.getProperty("mirante.zip"));
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString().substring(1));
                if (wanted.test(entry.getFileName().toString())) {
                    Files.createDirectories(file.getParent());
                    Files.copy(entry, file);
                    Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
                }
            }
        }
        return new Installation(folder.resolve("mirante-" + System.getProperty("mirante.version")));
    }

    /** Runs a line of bash in a folder, with {@code bin} on the PATH. */
    Result run(Path folder, String line) throws IOException, InterruptedException {
        return start(folder, line).finish();
    }

    Running start(Path folder, String line) throws IOException {
        // A script's bytes reach bash unchanged, which an argument's might not in an ASCII locale.
        Path script = Files.writeString(Files.createTempFile(home.getParent(), "line", ".sh"), line);
        Path out = Files.createTempFile(home.getParent(), "out", ".txt");
        Path err = Files.createTempFile(home.getParent(), "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder("bash", script.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("DISPLAY", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        environment.put("PATH", home.resolve("bin") + ":" + environment.get("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put(
                "MIRANTE_CACHE", home.getParent().resolveSibling("cache").toString());
        return new Running(builder.start(), out, err);
    }
}
