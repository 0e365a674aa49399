package dev.mirante.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends Loading {
    private static final List<byte[]> MODELS = List.of(
            Samples.OBJ.getBytes(UTF_8),
            Samples.STL.getBytes(UTF_8),
            Samples.PLY.getBytes(UTF_8),
            Samples.binaryStl("solid, though binary", 1),
            Samples.binaryPly());

    @ParameterizedTest
    @ValueSource(strings = {"a.obj", "a.STL", "a.Ply", "a.txt", "a"})
    void contentCountsForMoreThanTheExtension(String name) {
        for (byte[] model : MODELS) {
            assertThat(Measures.area(load(write(name, model)))).isEqualTo(1.875);
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.obj", "a.stl", "a.ply", "a.glb", "a"})
    void whatWasSavedInPlaceOfAModelIsNamed(String name) {
        String page = "\n<!DOCTYPE html>\n<html><body>Sign in</body></html>";
        assertThat(refusal(name, "")).isEqualTo("the file is empty");
        assertThat(refusal(name, "\ufeff \r\n")).isEqualTo("the file is empty");
        assertThat(refusal(name, page)).contains("web page");
        assertThat(refusal(write(name, page.getBytes(UTF_16)))).contains("web page");
        assertThat(refusal(name, "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n"))
                .contains("git lfs pull");
        assertThat(refusal(write(name, "PK\3\4\24\0".getBytes(ISO_8859_1)))).contains("unpack");
        assertThat(refusal(name, "Kaydara FBX Binary  \0")).contains("FBX");
        assertThat(refusal(write(name, Samples.picture("png", 0)))).contains("picture");
    }

    @Test
    void manyBlankLinesDoNotMakeAFileEmpty() {
        assertThat(Measures.area(load("a.obj", "\n".repeat(5000) + Samples.OBJ)))
                .isEqualTo(1.875);
    }

    @Test
    void otherTextIsRefusedByTheReaderThatItsExtensionNames() {
        assertThat(refusal("a.obj", "404: Not Found")).isEqualTo("line 1: '404:' is not an OBJ statement");
        assertThat(refusal("a.stl", "404: Not Found")).contains("'404:' is not STL");
        assertThat(refusal("a.ply", "404: Not Found")).contains("must begin with 'ply'");
        assertThat(refusal("a.step", "ISO-10303-21;")).contains("not a model in a known format", "obj");
    }

    @Test
    void aMissingFileAndAFolderAreNamedAsSuch() {
        assertThat(refusal(folder.resolve("none.obj"))).isEqualTo("no such file");
        assertThat(refusal(folder)).contains("folder");
    }

    @Test
    void aModelWithNothingInItIsRefused() {
        assertThat(refusal("a.obj", "# nothing\no a\n")).contains("nothing to draw");
        assertThat(refusal("a.stl", "solid a\nendsolid a\n")).contains("nothing to draw");
        assertThat(refusal("a.ply", Samples.plyHeader("ascii", 0, 0))).contains("nothing to draw");
    }

    @Test
    void aModelOfNoExtentLoads() {
        assertThat(load("a.obj", "v 7 7 7\nf 1 1 1 1 1\n").bounds().size().length())
                .isZero();
    }

    @Test
    void aBinaryFileThatIsCutAnywhereIsRefused() {
        for (int length = 1; length < Samples.binaryPly().length; length++) {
            assertThat(refusal(write("a.ply", Arrays.copyOf(Samples.binaryPly(), length))))
                    .isNotEmpty();
        }
        for (int length = 10; length < 134; length++) {
            assertThat(refusal(write("a.stl", Arrays.copyOf(Samples.binaryStl("binary", 1), length))))
                    .contains("cut short");
        }
    }

    @Test
    void aMessageCannotCommandTheTerminal() {
        assertThat(refusal("a.obj", "v 0 0 \u009b2J\u007f")).contains("'?2J?'");
    }

    @Test
    void aHostCanLowerEachLimit() {
        limits = limits.withTriangles(2).withLineLength(100).withInstances(1).withTexturePixels(1);
        assertThat(Measures.counts(load("a.obj", VERTICES + "f 1 2 3\nf 3 2 1\n")))
                .containsExactly(2, 0, 0);
        assertThat(refusal("a.obj", VERTICES + "f 1 2 3\nl 1 2\np 1\n")).contains("limit of 2");
        assertThat(refusal("a.stl", "solid\n" + Samples.FACET.repeat(3))).contains("limit of 2");
        assertThat(refusal("a.ply", Samples.plyHeader("ascii", 3, 3))).contains("limit of 2");
        assertThat(refusal("a.obj", VERTICES + "#".repeat(101))).contains("line 4", "limit of 100");
        assertThat(refusal("a.obj", VERTICES + "f" + " 1 \\\n".repeat(30))).contains("line 4", "limit of 100");
        assertThat(refusal("a.obj", VERTICES + "o a\nf 1 2 3\no b\nf 1 2 3\n")).contains("instances", "limit of 1");
        write("a.png", Samples.picture("png", 0, 0));
        write("a.mtl", "newmtl a\nmap_Kd a.png\n");
        assertThat(refusal("a.obj", "mtllib a.mtl\nusemtl a\n" + VERTICES + "f 1 2 3\n"))
                .isEqualTo("a.mtl: texture 'a.png' of 2x1 is past the limit of 1 pixels");
    }
}
