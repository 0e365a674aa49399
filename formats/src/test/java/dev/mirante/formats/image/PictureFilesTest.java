package dev.mirante.formats.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.render.Frame;
import dev.mirante.formats.Loading;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureFilesTest extends Loading {
    @ParameterizedTest
    @CsvSource({"1, 1, true", "1, 70, false", "301, 207, true", "301, 207, false"})
    void anotherDecoderGetsEveryPixelOfAPng(int width, int height, boolean opaque) throws IOException {
        Random random = new Random(1);
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            boolean repeated = i >= width && (i / width % 5 == 0 || random.nextInt(4) == 0);
            pixels[i] = repeated ? pixels[i - width] : random.nextInt() | (opaque ? 0xFF000000 : 0);
        }
        BufferedImage image = saved(Frame.wrap(width, height, pixels), "a.PNG");
        assertThat(image.getRGB(0, 0, width, height, null, 0, width)).isEqualTo(pixels);
        assertThat(image.getColorModel().hasAlpha()).isEqualTo(!opaque);
        checkChunks(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.PNG"))));
    }

    @Test
    void aJpegKeepsAThinColoredLineAndIsWhiteWhereTransparent() throws IOException {
        int[] pixels = new int[16 * 16];
        Arrays.fill(pixels, 16 * 5, 16 * 6, 0xFFFF0000);
        BufferedImage image = saved(Frame.wrap(16, 16, pixels), "a.jpg");
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat((image.getRGB(8, 5) >> shift) & 0xFF).isCloseTo(shift == 16 ? 255 : 0, within(24));
            assertThat((image.getRGB(8, 12) >> shift) & 0xFF).isCloseTo(255, within(2));
        }
    }

    @Test
    void depthsAreANumPyArrayOfRowsByColumns() throws IOException {
        Frame frame = Frame.of(3, 2, Frame.Output.DEPTH);
        frame.depths()[4] = 2.5f;
        formats().save(frame, Frame.Output.DEPTH, folder.resolve("a.npy"));
        ByteBuffer file =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.npy"))).order(ByteOrder.LITTLE_ENDIAN);
        int data = 10 + file.getShort(8);
        assertThat(new String(file.array(), 0, data, ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0")
                .contains("'<f4'", "(2, 3)")
                .endsWith("\n");
        assertThat(data % 64).isZero();
        assertThat(file.limit()).isEqualTo(data + 24);
        assertThat(file.getFloat(data + 16)).isEqualTo(2.5f);
    }

    /** ImageIO does not look at checksums, but other decoders do. */
    private static void checkChunks(ByteBuffer png) {
        for (int at = 8; at < png.limit(); at += 12 + png.getInt(at)) {
            CRC32 checksum = new CRC32();
            checksum.update(png.slice(at + 4, 4 + png.getInt(at)));
            assertThat(png.getInt(at + 8 + png.getInt(at))).isEqualTo((int) checksum.getValue());
        }
    }

    private BufferedImage saved(Frame frame, String name) throws IOException {
        formats().save(frame, folder.resolve(name));
        return ImageIO.read(folder.resolve(name).toFile());
    }
}
