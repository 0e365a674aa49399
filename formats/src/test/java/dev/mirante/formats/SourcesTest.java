package dev.mirante.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.format.ModelSource;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Scene;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Where a model may come from, and who reads it. */
class SourcesTest extends Loading {
    private static final String MODEL = "mtllib lib/a.mtl\nusemtl m\n" + VERTICES + "vt 0 0\nf 1/1 2/1 3/1\n";

    public static final class Clumsy implements ModelFormat {
        @Override
        public String name() {
            return "clumsy";
        }

        @Override
        public String description() {
            return "Looks past the end of short files";
        }

        @Override
        public List<String> extensions() {
            return List.of("clumsy");
        }

        @Override
        public boolean recognizes(ModelFile file) {
            return file.head()[1000] == 0;
        }

        @Override
        public Scene read(ModelFile file) {
            throw file.error("it was asked");
        }
    }

    @Test
    void aResourceInAJarComesWithItsCompanions() throws IOException {
        Path jar = jar(Map.of(
                "models/a.obj", MODEL.getBytes(UTF_8),
                "models/lib/a.mtl", "newmtl m\nmap_Kd ..\\..\\maps\\oak wood.png\n".getBytes(UTF_8),
                "maps/oak wood.png", Samples.picture("png", -1)));

        try (URLClassLoader game = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            Scene scene = formats().load("models/a.obj", game::getResourceAsStream, warnings::add);

            assertThat(Measures.parts(scene).get(0).material().map(Material.Slot.BASE_COLOR))
                    .isPresent();
            assertThat(warnings).isEmpty();
            assertThatThrownBy(() -> formats().load("b.obj", game::getResourceAsStream))
                    .hasMessage("b.obj: no such file");
        }
    }

    @Test
    void aSourceIsAskedOnlyForPlainNamesWithinIt() {
        String outside = write("real.mtl", "newmtl m\n").toString();
        String model = "mtllib ../../x.mtl\nmtllib C:\\up\\y.mtl\nmtllib " + outside + "\n" + MODEL;
        List<String> asked = new ArrayList<>();
        ModelSource source = name -> {
            asked.add(name);
            return name.equals("/m/a.obj") ? stream(model.getBytes(UTF_8)) : null;
        };

        formats().load("/m/a.obj", source, warnings::add);

        assertThat(asked).doesNotHaveDuplicates().contains("/x.mtl", "/m/y.mtl", "/m/real.mtl", "/m/lib/a.mtl");
        assertThat(asked).allMatch(name -> name.matches("/x.mtl|/m/[^:\\\\]*") && !name.contains(".."));
        assertThat(warnings).hasSize(4).allMatch(line -> line.endsWith("no such file"));
    }

    @Test
    void aStreamOfAnyFormatAndLengthIsReadByItsContent() {
        byte[] longObj = (VERTICES + "# padding\n".repeat(60_000) + "f 1 2 3\n").getBytes(UTF_8);

        for (byte[] file : List.of(Samples.binaryStl("", 1), Samples.binaryPly(), longObj)) {
            assertThat(Measures.counts(formats().load(stream(file), "upload"))).containsExactly(1, 0, 0);
        }
        assertThatThrownBy(() -> formats().load(stream("v 1 x".getBytes(UTF_8)), "upload.obj"))
                .isInstanceOf(FileException.class)
                .hasMessage("upload.obj: line 1: 'x' is not a number");
    }

    @Test
    void aPluginThatFailsToRecognizeIsNamedAndPassedOver() throws IOException {
        jar(Map.of(
                "META-INF/services/" + ModelFormat.class.getName(),
                Clumsy.class.getName().getBytes(UTF_8)));
        Formats formats = Formats.of(Plugins.discover(List.of(folder)), limits);

        assertThat(Measures.counts(formats.load(write("a.obj", Samples.OBJ), warnings::add)))
                .containsExactly(1, 0, 0);
        assertThat(warnings).singleElement().asString().contains("plugin 'clumsy'", "IndexOutOfBounds");
        assertThatThrownBy(() -> formats.load(write("a.clumsy", "?"), warnings::add))
                .hasMessageContaining("it was asked");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
    void aConfinedModelMayNotBeALinkOutOfItsFolder() throws IOException {
        Path secret = write("private/secret.obj", Samples.OBJ);
        Path own = write("uploads/own.obj", Samples.OBJ);
        Path uploads = own.resolveSibling("");
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), uploads);
        Files.createSymbolicLink(uploads.resolve("file.obj"), secret);
        Files.createSymbolicLink(uploads.resolve("folder"), secret.resolveSibling(""));
        Files.createSymbolicLink(uploads.resolve("inner.obj"), own);
        limits = limits.withReferenceFolder(alias);

        for (Path place : List.of(uploads, alias, folder.resolve("private/../uploads"))) {
            assertThat(refusal(place.resolve("file.obj"))).contains("link to a file outside");
            assertThat(refusal(place.resolve("folder/secret.obj"))).contains("link to a file outside");
            assertThat(Measures.counts(load(place.resolve("inner.obj")))).containsExactly(1, 0, 0);
        }
        assertThat(Measures.counts(load(secret)))
                .as("a model that the host names elsewhere")
                .containsExactly(1, 0, 0);
    }

    private Path jar(Map<String, byte[]> entries) throws IOException {
        Path jar = folder.resolve("a.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private static InputStream stream(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }
}
