package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a file's bytes come from. */
class ReferenceTest extends Reading {
    private final Draft triangle = Draft.triangle();

    private void assertTriangle(Path file) {
        assertThat(values(firstPart(load(file)).mesh(), Mesh.Attribute.POSITION))
                .containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "a%20b.bin, a b.bin",
        "a b.bin, a b.bin",
        "a+b.bin, a+b.bin",
        "100%.bin, 100%.bin",
        "a%20b.bin, a%20b.bin",
        "a%2520b.bin, a%20b.bin",
        "./DATA\\A.BIN, data/a.bin"
    })
    void findsABufferHoweverItsNameIsWritten(String uri, String name) {
        write(name, triangle.buffer());
        assertTriangle(write("model.gltf", triangle.text(uri)));
    }

    @Test
    void readsDataUris() {
        String base64 = Draft.dataUri(triangle.buffer());
        assertTriangle(write("model.gltf", triangle.text(base64)));
        assertTriangle(
                write("model.gltf", triangle.text(base64.replace("/o", "%2Fo").replace("gD", "g\r\n%44"))));
        assertTriangle(write(
                "model.gltf",
                triangle.text("data:," + HexFormat.of().withPrefix("%").formatHex(triangle.buffer()))));
    }

    @Test
    void readsADataUriLongerThanJacksonsUsualLimit() {
        assertTriangle(write("model.gltf", triangle.text(Draft.dataUri(Arrays.copyOf(triangle.buffer(), 16 << 20)))));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void readsJsonAsAnEditorSavedIt(String charset, boolean mark) {
        String text = triangle.set("/nodes/0/name", "'caf\u00e9'").text(Draft.dataUri(triangle.buffer()));
        Path file = write("model.gltf", ((mark ? "\ufeff" : "") + text).getBytes(Charset.forName(charset)));
        assertThat(load(file).roots().get(0).name()).isEqualTo("caf\u00e9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"model", "MODEL.GLB", "model.gltf", "model.obj"})
    void goesByContentAndNotByName(String name) {
        assertTriangle(write(name, triangle.glb()));
        assertTriangle(write(name, triangle.text(Draft.dataUri(triangle.buffer()))));
    }

    @Test
    void ignoresWhatFollowsTheBinaryChunk() {
        assertTriangle(write("model.glb", Arrays.copyOf(triangle.glb(), triangle.glb().length + 21)));
    }

    @Test
    void namesABufferThatIsMissingOrCut() {
        Path model = write("model.gltf", triangle.text("mesh.bin"));
        assertThat(refusal(model)).isEqualTo("buffer 'mesh.bin': no such file");
        write("mesh.bin", new byte[20]);
        assertThat(refusal(model)).isEqualTo("buffer 'mesh.bin' is cut short: it has 20 of 36 bytes");
    }

    @Test
    void neverCallsAServer() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String address = "http://localhost:" + server.socket().getLocalPort() + "/file";
            assertThat(refusal(write("model.gltf", triangle.text(address))))
                    .contains("network addresses are never opened");
            load(Draft.square(MaterialTest.TEXTURED).textureOf("{uri: '" + address + "'}"));
            assertThat(warnings).singleElement().asString().contains("network addresses are never opened");
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void staysWithinTheReferenceFolderWhateverIsEscaped() {
        write("outside.bin", triangle.buffer());
        write("outside.png", Draft.png(1, -1));
        Path model = write("in/model.gltf", triangle.text("%2E%2E%2Foutside.bin"));
        Path textured = write(
                "in/model.glb",
                Draft.square(MaterialTest.TEXTURED)
                        .textureOf("{uri: '../outside.png'}")
                        .glb());
        assertTriangle(model);
        assertThat(firstPart(load(textured)).material().map(Material.Slot.BASE_COLOR))
                .isPresent();
        limits = limits.withReferenceFolder(folder.resolve("in"));
        assertThat(refusal(model)).contains("no such file within");
        assertThat(firstPart(load(textured)).material().map(Material.Slot.BASE_COLOR))
                .isEmpty();
    }
}
