package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A JVM of a test's own, with no display, since a process chooses its driver and loads its libraries only once.
 *
 * @param environment more variables
 * @param keepsJar which of the test's jars it has, by their names
 * @param options more options
 */
public record Jvm(Map<String, String> environment, Predicate<String> keepsJar, List<String> options) {
    public static Jvm with(Map<String, String> environment) {
        return new Jvm(environment, jar -> true, List.of());
    }

    /** Returns all that a program writes, on either stream. It must succeed. */
    public String run(Class<?> main, String argument) throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> keepsJar.test(new File(entry).getName()))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dslf4j.internal.verbosity=ERROR"));
        line.addAll(options);
        line.addAll(List.of("-cp", classPath, main.getName(), argument));
        ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }
}
