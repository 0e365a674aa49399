package dev.mirante.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.viewing.CameraPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A jar in a folder that declares its plugins only by {@code provides} must work as it does on the module path. */
class ModularJarTest {
    private static final String DESCRIPTOR = """
            module cameras {
                provides dev.mirante.core.viewing.CameraPlugin with org.example.FirstBroken, org.example.First,
                        org.example.Second;
            }
            """;
    private static final String FACTORY = """
            package org.example;
            public class %s {
                public static dev.mirante.core.viewing.CameraPlugin provider() { return %s; }
            }
            """;
    private static final String PLUGIN = """
            package org.example;
            import dev.mirante.camera.*;
            import dev.mirante.core.plugin.Arguments;
            import dev.mirante.core.viewing.*;
            record Still(String name, String description) implements CameraPlugin {
                public Camera create(Arguments arguments, CameraFitting fitting) { return Pose.IDENTITY; }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"module-info.class", "META-INF/versions/9/module-info.class"})
    void providerMethodsMayShareAClassAndABrokenOneTakesNoOtherWithIt(String descriptorEntry) throws IOException {
        compile(List.of(
                source("module-info", DESCRIPTOR),
                source("Still", PLUGIN),
                source("FirstBroken", FACTORY.formatted("FirstBroken", "null")),
                source("First", FACTORY.formatted("First", "new Still(\"first\", \"One\")")),
                source("Second", FACTORY.formatted("Second", "new Still(\"second\", \"Another\")"))));
        pack(descriptorEntry);

        Plugins plugins = Plugins.discover(List.of(folder));

        assertThat(plugins.all(CameraPlugin.class)).extracting(Plugin::name).contains("first", "second");
        assertThat(plugins.problems()).singleElement().asString().contains("org.example.FirstBroken", "null");
    }

    private String source(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), text).toString();
    }

    private void compile(List<String> sources) {
        Stream<String> options = Stream.of(
                "-proc:none",
                "--add-reads=cameras=ALL-UNNAMED",
                "--class-path=" + System.getProperty("java.class.path"),
                "-d",
                folder.toString());
        String[] arguments = Stream.concat(options, sources.stream()).toArray(String[]::new);
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private void pack(String descriptorEntry) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("cameras.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
            jar.write("Manifest-Version: 1.0\nMulti-Release: true\n".getBytes(UTF_8));
            jar.putNextEntry(new JarEntry(descriptorEntry));
            Files.copy(folder.resolve("module-info.class"), jar);
            for (String name : List.of("Still", "FirstBroken", "First", "Second")) {
                String entry = "org/example/" + name + ".class";
                jar.putNextEntry(new JarEntry(entry));
                Files.copy(folder.resolve(entry), jar);
            }
        }
    }
}
