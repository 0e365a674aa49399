package dev.mirante.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's server as it is printed, in the heap that the manual names. */
class ServerRecipeTest {
    @TempDir
    Path folder;

    @Test
    void itServesGoodBadAndCancelledRequestsFromManyThreads() throws Exception {
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        compileRecipe(classPath);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process server = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-cp",
                        classPath,
                        Clients.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(server.getInputStream().readAllBytes(), UTF_8);

        assertThat(server.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> line.startsWith("> ")))
                .containsExactly(
                        "> cancelled: [CancelledException: the work was cancelled: its thread was interrupted]",
                        "> closed: [CancelledException: the work was cancelled: its engine was closed]",
                        "> damaged: [FileException: line 1: 'x' is not a number]",
                        "> good: [drawn]",
                        "> greedy: [FileException: a.mtl: texture 'a.png' of 4000x4000, with 16000000 pixels, is past"
                                + " the limit of 12582912 pixels for all textures]",
                        "> prying: [drawn without its material]",
                        "> textured: [drawn]");
        assertThat(folder.resolve("pictures").toFile().list())
                .hasSize(3 * Clients.ROUNDS)
                .allMatch(name -> name.matches("(good|prying|textured)\\d+\\.png"));
        for (int round = 1; round < Clients.ROUNDS; round++) {
            assertThat(folder.resolve("pictures/textured" + round + ".png"))
                    .hasSameBinaryContentAs(folder.resolve("pictures/textured0.png"));
        }
    }

    private void compileRecipe(String classPath) throws IOException {
        String page = Files.readString(Checkout.ROOT.resolve("docs/server.md"));
        List<String> packages = new ArrayList<>(List.of("java.nio.file", "java.time", "java.util.function"));
        packages.addAll(Checkout.exportedPackages());
        String imports = packages.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Thumbnails.java"),
                imports + Snippet.in("server.md", page).get(0).code());

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
    }
}
