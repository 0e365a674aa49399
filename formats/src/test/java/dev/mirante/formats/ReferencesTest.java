package dev.mirante.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Material;
import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencesTest extends Loading {
    private static final byte[] PICTURE = Samples.picture("png", 0xFFFF0000);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../maps/old wood.png",
                "..\\maps\\old wood.png",
                "..\\\\maps\\\\old wood.png",
                "../maps/old\\ wood.png",
                "../MAPS/Old Wood.PNG",
                "\"../maps/old wood.png\"",
                "./near.png # a comment",
                "C:\\Documents\\project\\near.png",
                "/no/such/folder/near.png"
            })
    void pathsAreFoundAsPeopleWriteThem(String reference) {
        write("maps/old wood.png", PICTURE);
        write("model/near.png", PICTURE);
        assertThat(finds(reference)).isTrue();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aHostCanConfineReferencesToAFolder() {
        Path outside = write("model-2/a.png", PICTURE);
        write("model/maps/b.png", PICTURE);
        assertThat(finds(outside.toString())).isTrue();
        limits = limits.withReferenceFolder(folder.resolve("model"));
        assertThat(finds("maps/../maps/b.png")).isTrue();
        assertThat(finds("../model-2/a.png")).isFalse();
        assertThat(finds(outside.toString())).isFalse();
        assertThat(finds(outside.toUri().toString())).isFalse();
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("no such file within"));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkDoesNotLeadOutOfTheFolder() throws IOException {
        Files.createDirectory(folder.resolve("model"));
        Files.createSymbolicLink(folder.resolve("model/link.png"), write("a.png", PICTURE));
        assertThat(finds("link.png")).isTrue();
        limits = limits.withReferenceFolder(folder.resolve("model"));
        assertThat(finds("link.png")).isFalse();
    }

    @Test
    void aNetworkAddressIsNeverOpened() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            assertThat(finds("http://localhost:" + server.socket().getLocalPort() + "/a.png"))
                    .isFalse();
            assertThat(server.accept()).isNull();
        }
        assertThat(warnings).singleElement().asString().contains("network addresses are never opened");
    }

    /** Nothing writes to the pipe, so opening it would wait for ever. */
    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPipeIsNeverOpened() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.png");
        Needs.that(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0, "named pipes");
        assertThat(finds("../pipe.png")).isFalse();
        assertThat(refusal(pipe)).contains("a device or a pipe");
    }

    private boolean finds(String reference) {
        write("model/a.mtl", "newmtl a\nmap_Kd " + reference + "\n");
        String model = "mtllib a.mtl\nusemtl a\n" + VERTICES + "vt 0 0\nf 1/1 2/1 3/1\n";
        return Measures.parts(load("model/a.obj", model))
                .get(0)
                .material()
                .map(Material.Slot.BASE_COLOR)
                .isPresent();
    }
}
