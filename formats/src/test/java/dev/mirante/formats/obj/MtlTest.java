package dev.mirante.formats.obj;

import static dev.mirante.formats.Samples.picture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.formats.Samples;
import dev.mirante.math.Vec3;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlTest extends Loading {
    private static final int RED = 0xFFFF0000;
    private static final String TWO_MATERIALS = VERTICES + "usemtl a\nf 1 2 3\nusemtl b\nf 1 2 3\n";

    @Test
    void colorsAreSrgb() {
        Material material = material("Kd 1 0.2 0\nKs 1\nKe 0 0 1\nNs 40\n");
        assertThat(material.baseColor().green()).isCloseTo(0.0331, within(1e-4));
        assertThat(material.specular()).isEqualTo(Color.WHITE);
        assertThat(material.emissive()).isEqualTo(Color.linear(0, 0, 1));
        assertThat(material.shininess()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({"d 0.25, 0.25, BLEND", "Tr 0.25, 0.75, BLEND", "d 1, 1, OPAQUE", "Tr 1, 1, OPAQUE"})
    void opacityComesFromEitherStatement(String statement, double alpha, AlphaMode mode) {
        assertThat(material(statement).baseColor().alpha()).isEqualTo(alpha);
        assertThat(material(statement).alphaMode()).isEqualTo(mode);
    }

    @Test
    void roughnessMakesAMetallicRoughnessMaterial() {
        Material material = material("Pr 0.25\nPm 1\n");
        assertThat(material.model()).isEqualTo(Material.Model.METALLIC_ROUGHNESS);
        assertThat(material.roughness()).isEqualTo(0.25);
        assertThat(material.metallic()).isEqualTo(1);
    }

    /** The file's (1, 0.25) goes to (2.5, 1), and our v is 1 less the file's. */
    @Test
    void mapOptionsComeBeforeANameWithSpaces() {
        write("2 red bricks.png", picture("png", RED));
        TextureMap map = colorMap("map_Kd -blendu off -mm 0 1 -s 2 3 1 -o 0.5 0.25 -clamp on 2 red bricks.png");
        assertThat(map.transform().times(new Vec3(1, 0.75, 1))).isEqualTo(new Vec3(2.5, 0, 1));
        assertThat(map.wrapU()).isEqualTo(TextureMap.Wrap.CLAMP);
        assertThat(colorMap("map_Kd -bm 1 2 red bricks.png").texture().pixels().get(0))
                .isEqualTo(RED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "tga"})
    void aTextureIsKnownByItsContent(String format) {
        // The JDK writes no TGA.
        byte[] tga = HexFormat.of().parseHex("000002000000000000000000020001001800" + "0000ff0000ff");
        write("a.jpg", format.equals("tga") ? tga : picture(format, RED, RED));
        assertThat(colorMap("map_Kd a.jpg").texture().pixels().get(1)).isEqualTo(RED);
    }

    @Test
    void aGrayTextureKeepsItsLevels() {
        BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        gray.getRaster().setSample(0, 0, 0, 0x4040);
        write("a.png", Samples.encoded(gray, "png"));
        assertThat(colorMap("map_Kd a.png").texture().pixels().get(0)).isEqualTo(0xFF404040);
    }

    /** Obeying this profile would brighten the level 64 to 137. */
    @Test
    void aColorProfileIsIgnored() {
        byte[] jpeg = picture("jpeg", 0xFF404040);
        byte[] name = "ICC_PROFILE\0\1\1".getBytes(StandardCharsets.US_ASCII);
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        int length = 2 + name.length + profile.length;
        int afterJfif = 20;
        ByteBuffer file = ByteBuffer.allocate(jpeg.length + 2 + length).put(jpeg, 0, afterJfif);
        file.putShort((short) 0xFFE2).putShort((short) length).put(name).put(profile);
        write("a.jpg", file.put(jpeg, afterJfif, jpeg.length - afterJfif).array());
        assertThat(colorMap("map_Kd a.jpg").texture().pixels().get(0)).isEqualTo(0xFF404040);
    }

    @Test
    void anOpacityMapCutsOut() {
        write("a.png", picture("png", RED));
        write("b.png", picture("png", 0xFF000000, 0xFFFFFFFF));
        Material material = material("map_Kd a.png\nmap_d b.png");
        assertThat(material.alphaMode()).isEqualTo(AlphaMode.MASK);
        assertThat(material.map(Slot.BASE_COLOR)
                        .orElseThrow()
                        .texture()
                        .pixels()
                        .get(0))
                .isEqualTo(0x00FF0000);
    }

    @Test
    void aBumpMapCountsOnlyIfItHoldsNormals() {
        write("normals.png", picture("png", 0xFF8080FF));
        write("heights.png", picture("png", 0xFF808080));
        assertThat(material("map_Bump -bm 0.5 normals.png").normalScale()).isEqualTo(0.5);
        assertThat(material("bump heights.png").map(Slot.NORMAL)).isEmpty();
    }

    @Test
    void whiteLinesAreDarkenedButWhiteFacesAndRedPointsAreNot() {
        write("a.mtl", "newmtl a\nKd 1 1 1\nnewmtl b\nKd 1 0 0\n");
        Scene scene = load("a.obj", "mtllib a.mtl\n" + VERTICES + "usemtl a\nf 1 2 3\nl 1 2\nusemtl b\np 1\n");
        assertThat(Measures.parts(scene))
                .extracting(part -> part.material().baseColor().red() > 0.5)
                .containsExactly(true, false, true);
    }

    @Test
    void librariesMayBeSeveralOrHaveSpacesOrComeLast() {
        write("my red.mtl", "newmtl a\nKd 1 0 0\n");
        write("blue.mtl", "newmtl B\nKd 0 0 1\n");
        assertThat(Measures.parts(load("a.obj", TWO_MATERIALS + "mtllib my red.mtl blue.mtl\n")))
                .extracting(part -> part.material().baseColor())
                .containsExactly(Color.linear(1, 0, 0), Color.linear(0, 0, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "mtllib none.mtl, none.mtl",
        "mtllib missing.mtl, none.png",
        "mtllib damaged.mtl, cut.png",
        "mtllib wrong.mtl, line 2",
        "mtllib page.mtl, is not defined",
        "'', is not defined"
    })
    void whatIsMissingIsOneWarningAndTheModelStillLoads(String statement, String cause) {
        write("cut.png", Arrays.copyOf(picture("png", RED), 40));
        write("missing.mtl", "newmtl a\nmap_Kd none.png\nnewmtl b\nmap_Kd none.png\n");
        write("damaged.mtl", "newmtl a\nmap_Kd cut.png\nnewmtl b\nmap_Kd cut.png\n");
        write("wrong.mtl", "newmtl a\nKd red\nnewmtl b\nNs nan\n");
        write("page.mtl", "<html></html>");
        Scene scene = load("a.obj", statement + "\n" + TWO_MATERIALS);
        assertThat(Measures.counts(scene)).containsExactly(2, 0, 0);
        assertThat(warnings).singleElement().asString().contains("a.obj: ", cause);
    }

    private TextureMap colorMap(String statements) {
        return material(statements).map(Slot.BASE_COLOR).orElseThrow();
    }

    private Material material(String statements) {
        write("a.mtl", "newmtl a\n" + statements);
        Scene scene = load("a.obj", "mtllib a.mtl\nusemtl a\n" + VERTICES + "vt 0 0\nf 1/1 2/1 3/1\n");
        assertThat(warnings).isEmpty();
        return Measures.parts(scene).get(0).material();
    }
}
