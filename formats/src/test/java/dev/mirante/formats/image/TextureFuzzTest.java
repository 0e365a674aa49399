package dev.mirante.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.scene.Texture;
import dev.mirante.formats.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

/** Fuzzes the parsers of pictures that are our own, which may throw nothing but an {@link IOException}. */
class TextureFuzzTest {
    private static final TextureFormat TGA = new TgaFormat();

    static List<byte[]> seeds() {
        return List.of(
                HexFormat.of().parseHex("00000a000000000000000000010002001820" + "81010203"),
                HexFormat.of().parseHex("000101020102001800000000020001001000" + "01020304050603010201"),
                HexFormat.of()
                        .parseHex("000003000000000000000000010001001008" + "8080" + "00".repeat(495)
                                + "140000000000000054525545564953494f4e2d5846494c452e00"),
                Samples.picture("jpeg", 0));
    }

    @MethodSource("seeds")
    @FuzzTest
    void onlyTheDocumentedExceptionComesOut(byte[] bytes) {
        try {
            assertThat(new JpegSegments(new ByteArrayInputStream(bytes))
                            .stripped()
                            .readAllBytes()
                            .length)
                    .isLessThanOrEqualTo(bytes.length);
            TextureFormat.Size size = TGA.size(new ByteArrayInputStream(bytes));
            if ((long) size.width() * size.height() < 1 << 16) {
                Texture texture = TGA.read(new ByteArrayInputStream(bytes));
                assertThat(new TextureFormat.Size(texture.width(), texture.height()))
                        .isEqualTo(size);
            }
        } catch (IOException refused) {
            assertThat(refused.getCause()).isNull();
        }
    }
}
