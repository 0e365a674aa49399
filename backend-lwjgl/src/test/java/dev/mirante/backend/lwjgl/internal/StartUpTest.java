package dev.mirante.backend.lwjgl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.window.WindowOptions;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;

/** What a user is told when something is missing. Each case needs a JVM of its own, which is given no display. */
@EnabledOnOs(LINUX)
class StartUpTest {
    public static void main(String[] arguments) {
        try (Mirante engine = Mirante.create(EngineOptions.DEFAULT.withBackend("lwjgl"))) {
            switch (arguments[0]) {
                case "render" -> engine.newRenderer().close();
                case "show" -> engine.show(WindowOptions.DEFAULT, (window, input) -> window.close());
                default ->
                    System.out.println(new LwjglPlugin().parameters().get(0).name());
            }
        } catch (MiranteException e) {
            System.out.println(e.getMessage());
        }
    }

    @Test
    void thePluginIsListedWithoutLwjgl() throws Exception {
        assertThat(run("list", jar -> !jar.startsWith("lwjgl-"), "-Xshare:auto"))
                .isEqualTo("context");
    }

    @Test
    void withNoDriverTheMessageSaysWhatToInstall() throws Exception {
        assertThat(run("render", jar -> true, "-Dorg.lwjgl.egl.libname=libNoSuchDriver.so"))
                .hasLineCount(1)
                .contains("no usable OpenGL 3.3", "libNoSuchDriver.so", "display", "Mesa", "'awt'");
    }

    @Test
    void withNoNativesTheMessageNamesThem() throws Exception {
        assertThat(run("render", jar -> !jar.contains("natives"), "-Xshare:auto"))
                .hasLineCount(1)
                .contains("natives", "class path");
    }

    @Test
    void aWindowWithNoDisplaySaysThatItNeedsOne() throws Exception {
        assertThat(run("show", jar -> true, "-Xshare:auto")).hasLineCount(1).startsWith("cannot open a window");
    }

    private static String run(String task, Predicate<String> keepsJar, String option)
            throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> keepsJar.test(new File(entry).getName()))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", option, "-cp", classPath, StartUpTest.class.getName(), task)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("DISPLAY");
        builder.environment().remove("WAYLAND_DISPLAY");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return output.strip();
    }
}
