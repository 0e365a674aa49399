package dev.mirante.backend.lwjgl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import dev.mirante.backend.lwjgl.Jvm;
import dev.mirante.backend.lwjgl.OpenGl;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.window.WindowOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user is told when something is missing, and that nothing is said otherwise. */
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
    void aRendererStartsInSilenceWithNoDisplay() throws Exception {
        OpenGl.needsMesa();
        assertThat(Jvm.with(Map.of()).run(StartUpTest.class, "render")).isEmpty();
    }

    @Test
    void thePluginIsListedWithoutLwjgl() throws Exception {
        Jvm bare = new Jvm(Map.of(), jar -> !jar.startsWith("lwjgl-"), List.of());
        assertThat(bare.run(StartUpTest.class, "list")).isEqualTo("context");
    }

    @Test
    void withNoDriverTheMessageSaysWhatToInstall() throws Exception {
        Jvm driverless = new Jvm(Map.of(), jar -> true, List.of("-Dorg.lwjgl.egl.libname=libAbsent.so"));
        assertThat(driverless.run(StartUpTest.class, "render"))
                .hasLineCount(1)
                .contains("no usable OpenGL 3.3", "Mesa", "'awt'");
    }

    @Test
    void anOldDriverIsRefused() throws Exception {
        OpenGl.needsMesa();
        assertThat(Jvm.with(Map.of("MESA_GL_VERSION_OVERRIDE", "3.1")).run(StartUpTest.class, "render"))
                .hasLineCount(1)
                .contains("no usable OpenGL 3.3", "version", "'awt'");
    }

    @Test
    void withNoNativesTheMessageNamesThem() throws Exception {
        Jvm bare = new Jvm(Map.of(), jar -> !jar.contains("natives"), List.of());
        assertThat(bare.run(StartUpTest.class, "render")).hasLineCount(1).contains("natives", "class path");
    }

    @Test
    void aWindowWithNoDisplaySaysThatItNeedsOne() throws Exception {
        assertThat(Jvm.with(Map.of()).run(StartUpTest.class, "show"))
                .hasLineCount(1)
                .startsWith("cannot open a window");
    }

    @ParameterizedTest
    @CsvSource({"linux, lib%s.so", "macos, lib%s.dylib", "windows, %s.dll"})
    void everyPlatformHasItsNatives(String system, String fileName) {
        for (String architecture : List.of("x64", "arm64")) {
            Map.of("", "lwjgl", "opengl/", "lwjgl_opengl", "glfw/", "glfw").forEach((folder, library) -> {
                String path = system + "/" + architecture + "/org/lwjgl/" + folder + fileName.replace("%s", library);
                assertThat(ClassLoader.getSystemResource(path)).as(path).isNotNull();
            });
        }
    }
}
