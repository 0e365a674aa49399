package dev.mirante.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Texture;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Samples;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TextureKindsTest extends Loading {
    /** A header for one row of two pixels of 32 bits. */
    private static final String TGA_HEADER = "000002 0000000000 00000000 0200 0100 20 00";

    /** The table is made by kinds.py, beside it. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "kinds.tsv", delimiter = '\t', numLinesToSkip = 1)
    void everyKindGivesAnotherDecodersPixels(String name, int tolerance, String file, String rgba) {
        int[] pixels = pixels(Base64.getDecoder().decode(file));
        ByteBuffer expected = ByteBuffer.wrap(Base64.getDecoder().decode(rgba));

        assertThat(pixels).hasSize(expected.limit() / 4);
        int worst = 0;
        for (int pixel : pixels) {
            int wanted = Integer.rotateRight(expected.getInt(), 8);
            for (int shift = 0; shift < 32; shift += 8) {
                worst = Math.max(worst, Math.abs(((pixel >> shift) & 0xFF) - ((wanted >> shift) & 0xFF)));
            }
        }
        assertThat(worst).as(name).isLessThanOrEqualTo(tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        // A run that goes on into the next row.
        "00000a 0000000000 00000000 0100 0200 18 20  81 010203, ff030201, ff030201",
        // A palette whose first entry is number 258, under indices of 16 bits.
        "000101 0201020018 00000000 0200 0100 10 00  010203 040506  0301 0201, ff060504, ff030201",
        // One bit of alpha.
        "000002 0000000000 00000000 0200 0100 10 01  00fc 1f00, ffff0000, 000000ff",
        // Alpha that was never filled in.
        TGA_HEADER + "  01020300 04050600, ff030201, ff060504"
    })
    void rareTgaFollowsItsSpecification(String file, String first, String second) {
        assertThat(pixels(hex(file))).containsExactly(HexFormat.fromHexDigits(first), HexFormat.fromHexDigits(second));
    }

    @ParameterizedTest
    @CsvSource({"0, ff110000", "2, ff110000", "3, 33110000", "4, 33550000"})
    void aTgaExtensionSaysWhatAlphaMeans(byte alphaType, String expected) {
        ByteBuffer file = ByteBuffer.allocate(26 + 495 + 26).order(ByteOrder.LITTLE_ENDIAN);
        file.put(hex(TGA_HEADER + "00001133 00001133")).putShort((short) 495);
        file.position(26 + 494).put(alphaType).putInt(26).putInt(0);
        file.put("TRUEVISION-XFILE.\0".getBytes(StandardCharsets.US_ASCII));

        assertThat(pixels(file.array())).containsOnly(HexFormat.fromHexDigits(expected));
    }

    @Test
    void aPictureLoadsFromAFileWhateverItsName() {
        Texture texture = formats().loadTexture(write("a.jpg", Samples.picture("png", 0x80102030, 0xFF405060)));

        assertThat(texture.width()).isEqualTo(2);
        assertThat(texture.pixels().get(0)).isEqualTo(0x80102030);
    }

    @Test
    void whatCannotBeDecodedIsNamed() {
        byte[] jpeg = Samples.picture("jpeg", 0);
        jpeg[new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0") + 1] = (byte) 0xC9;

        assertRefused(jpeg, "arithmetic");
        assertRefused(hex(TGA_HEADER + "01"), "cut short");
        assertRefused(hex("000101 0000010018 00000000 0100 0100 08 00 010203 01"), "not in its palette");
        assertRefused(Arrays.copyOf(Samples.picture("png", 0), 45), "a: ");
        assertRefused(new byte[0], "it is not a PNG, JPEG");
        limits = limits.withTexturePixels(1);
        assertRefused(Samples.picture("png", 0, 0), "a picture of 2x1 is past the limit of 1 pixels");
    }

    @Test
    void ktx2WithoutItsJarNamesTheJar() {
        assumeTrue(
                Plugins.discover(List.of()).all(TextureFormat.class).stream()
                        .noneMatch(format -> format.labels().contains("KTX2")),
                "needs a class path without mirante-ktx");

        assertRefused(hex("ab4b5458203230bb0d0a1a0a"), "mirante-ktx");
    }

    private void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> pixels(file)).isInstanceOf(FileException.class).hasMessageContaining(cause);
    }

    private int[] pixels(byte[] file) {
        Texture texture = formats().loadTexture(new ByteArrayInputStream(file), "a");
        int[] pixels = new int[texture.width() * texture.height()];
        texture.pixels().get(pixels);
        return pixels;
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }
}
