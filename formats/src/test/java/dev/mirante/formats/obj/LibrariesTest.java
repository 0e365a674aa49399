package dev.mirante.formats.obj;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Colors;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.formats.Samples;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibrariesTest extends Loading {
    private static final String RED = "newmtl m\nKd 1 0 0\n";
    private static final String BLUE = "newmtl m\nKd 0 0 1\n";
    private static final String FACE = VERTICES + "vt 0 0\nusemtl m\nf 1/1 2/1 3/1\n";

    @ParameterizedTest
    @ValueSource(strings = {"mtllib red.mtl blue.mtl\n", "mtllib red.mtl\nmtllib blue.mtl\n"})
    void theFirstLibraryWins(String statements) {
        write("red.mtl", BLUE + RED);
        write("blue.mtl", BLUE);
        write("a.mtl", BLUE);

        assertThat(Colors.of(load("a.obj", statements + FACE))).containsExactly(0xFF0000);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtllib untitled.mtl\n", "mtllib other.mtl\n", "mtllib\n", ""})
    void aLibraryOfTheModelsNameStandsIn(String statement) {
        write("other.mtl", "newmtl unused\n");
        write("Renamed.MTL", RED);

        assertThat(Colors.of(load("renamed.obj", statement + FACE))).containsExactly(0xFF0000);
        assertThat(warnings).singleElement().asString().contains("'renamed.mtl' is used");
    }

    @Test
    void aDissolveOfZeroIsDrawnWithAWarning() {
        write("a.mtl", RED + "d 0.0\n");

        Material material = material(load("a.obj", "mtllib a.mtl\n" + FACE));

        assertThat(material.baseColor().alpha()).isEqualTo(1);
        assertThat(material.alphaMode()).isEqualTo(Material.AlphaMode.OPAQUE);
        assertThat(warnings).singleElement().asString().contains("'m' has 'd 0'");
    }

    /** Among these are bytes that Windows-1252 lacks, those of a backslash and a fixed space, and valid UTF-8. */
    @ParameterizedTest
    @CsvSource({
        "GBK, 砖墙",
        "GBK, 木纹 墙",
        "GBK, 木",
        "Shift_JIS, 表あ材質",
        "Shift_JIS, テクスチャ表",
        "windows-1251, Кирпич",
        "Big5, 功"
    })
    void namesAreFoundInTheirCodePage(String codePage, String name) throws IOException {
        Charset charset = Charset.forName(codePage);
        Files.write(named((name + ".png").getBytes(UTF_8)), Samples.picture("png", -1));
        String library = "newmtl " + name + "\nmap_Kd -s 1 1 C:\\" + name + "\\" + name + ".png # a comment\n";
        Files.write(named((name + ".mtl").getBytes(UTF_8)), library.getBytes(charset));
        String model = "mtllib " + name + ".mtl\n" + FACE.replace("usemtl m", "usemtl " + name);

        for (Charset ofModel : new Charset[] {charset, UTF_8}) {
            assertThat(material(load(write("a.obj", model.getBytes(ofModel)))).map(Material.Slot.BASE_COLOR))
                    .isPresent();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "other systems have no such names")
    void aFileWhoseOwnNameIsStillInTheCodePageIsFound() throws IOException {
        Charset gbk = Charset.forName("GBK");
        Files.write(named("砖墙.png".getBytes(gbk)), Samples.picture("png", -1, -1));
        Files.write(named("地板.png".getBytes(gbk)), Samples.picture("png", -1));
        write("a.mtl", "newmtl m\nmap_Kd 砖墙.png\n".getBytes(gbk));

        assertThat(material(load("a.obj", "mtllib a.mtl\n" + FACE)).map(Material.Slot.BASE_COLOR))
                .hasValueSatisfying(map -> assertThat(map.texture().width()).isEqualTo(2));
    }

    @Test
    void allTexturesAreCountedBeforeAnyIsDecoded() {
        byte[] headerOnly = Arrays.copyOf(Samples.picture("png", new int[40]), 45);
        StringBuilder library = new StringBuilder();
        StringBuilder model = new StringBuilder("mtllib a.mtl\n" + VERTICES);
        for (int i = 0; i < 3; i++) {
            write(i + ".png", headerOnly);
            library.append("newmtl m" + i + "\nmap_Kd " + i + ".png\nmap_Ke ./" + i + ".PNG\n");
            model.append("usemtl m" + i + "\nf 1 2 3\n");
        }
        write("a.mtl", library.toString());
        limits = limits.withTotalTexturePixels(119);

        assertThat(refusal("a.obj", model.toString()))
                .isEqualTo(
                        "a.mtl: at least 3 textures, with 120 pixels, are past the limit of 119 pixels for all textures");
        assertThat(warnings).as("a decoder's complaints").isEmpty();
        limits = limits.withTotalTexturePixels(120);
        load("a.obj", model.toString());
        assertThat(warnings).isNotEmpty();
    }

    private static Material material(Scene scene) {
        return Measures.parts(scene).get(0).material();
    }

    /** Works under an ASCII locale too. */
    private Path named(byte[] name) {
        return Path.of(
                URI.create(folder.toUri() + HexFormat.of().withPrefix("%").formatHex(name)));
    }
}
