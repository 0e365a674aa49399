package dev.mirante.formats.hdr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mirante.core.format.FileException;
import dev.mirante.core.graph.Image;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentFilesTest extends Loading {
    /** Eight pixels: red of 1 throughout, green counting up in 128ths, and no blue. */
    static final String RUNS = "02020008" + "8880" + "080001020304050607" + "84008400" + "8881";

    static byte[] radiance(String header, String size, String hex) {
        String pixels = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
        return ("#?RADIANCE\n" + header + "\n" + size + "\n" + pixels).getBytes(ISO_8859_1);
    }

    @Test
    void readsWhatOpenCvWritesAsOpenCvReadsIt() throws IOException, InterruptedException {
        OpenCv.run(folder, """
                light = numpy.exp(numpy.random.RandomState(1).uniform(-8, 8, (9, 300, 3))).astype('f4')
                light[2:5, 10:200] = 0.5
                cv2.imwrite('a.hdr', light)
                cv2.imread('a.hdr', -1)[..., ::-1].astype('>f4').tofile('a.raw')
                """);

        Image picture = formats().loadEnvironment(folder.resolve("a.hdr")).picture();

        assertThat(picture.width()).isEqualTo(300);
        assertThat(picture.values()).isEqualTo(OpenCv.floats(folder.resolve("a.raw")));
    }

    @Test
    void eachScanLineHasAnEncodingOfItsOwn() {
        float[] rgb = read(radiance("", "-Y 3 +X 8", RUNS + "80402082".repeat(8) + "0000c081" + "01010107"))
                .values();

        assertThat(Arrays.copyOfRange(rgb, 21, 27)).containsExactly(1, 7 / 128f, 0, 2, 1, 0.5f);
        assertThat(Arrays.copyOfRange(rgb, 69, 72)).containsExactly(0, 0, 1.5f);
    }

    @Test
    void oldRepeatsInARowCountInBase256() {
        float[] rgb = read(radiance("", "-Y 1 +X 260", "80000081" + "01010102" + "01010101" + "00800081"))
                .values();

        assertThat(Arrays.copyOfRange(rgb, 3 * 258, 3 * 260)).containsExactly(1, 0, 0, 0, 1, 0);
    }

    @Test
    void exposuresAndColorCorrectionsAreUndone() {
        String header = "EXPOSURE=2\n\tEXPOSURE=100\n# EXPOSURE=7\nEXPOSURE= 4e0\r\nCOLORCORR=1 0.5 2\n";

        assertThat(read(radiance(header, "-Y 1 +X 1", "80808084")).values()).containsExactly(1, 2, 0.5f);
    }

    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 3, 123456", "+Y 2 +X 3, 456123", "-Y 2 -X 3, 321654", "+Y 2 -X 3, 654321",
        "+X 3 -Y 2, 135246", "-X 3 -Y 2, 531642", "+X 3 +Y 2, 246135", "-X 3 +Y 2, 642531"
    })
    void everyOrderOfPixelsIsPutUpright(String size, String reds) {
        Image picture = read(radiance("", size, "010000880200008803000088040000880500008806000088"));

        assertThat(picture.width()).isEqualTo(3);
        assertThat(IntStream.range(0, 6)
                        .map(i -> '0' + (int) picture.values()[3 * i])
                        .toArray())
                .isEqualTo(reds.chars().toArray());
    }

    @Test
    void aPngIsDecodedFromSrgbWhateverItsName() {
        assertThat(Arrays.copyOf(read(Samples.picture("png", 0xFFFF8000)).values(), 3))
                .containsExactly(new float[] {1, 0.21586f, 0}, within(1e-5f));
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        byte[] whole = radiance("FORMAT=32-bit_rle_rgbe\n", "-Y 2 +X 8", RUNS + RUNS);
        for (int length = 2; length < whole.length; length++) {
            assertThat(whyNot(Arrays.copyOf(whole, length))).startsWith("the file is cut short");
        }
        assertThat(whyNot(new byte[0])).startsWith("it is not a Radiance picture");
    }

    @ParameterizedTest
    @CsvSource({
        "a, -Y 1 +X 9, 02020008, not of the picture's length",
        "a, -Y 1 +X 8, 020200088980, a run that passes its end",
        "a, -Y 1 +X 2, 8080808101010102, a run that passes its end",
        "a, -Y 1 +X 2, 01010102, begins with a repeat",
        "a, -Y 1 +Y 1, 80808081, no size",
        "a, -Y 0 +X 1, 80808081, its size is 1x0",
        "a, -Y 99999 +X 99999, 80808081, past the limit",
        "EXPOSURE=0, -Y 1 +X 1, 80808081, EXPOSURE is not a positive number",
        "COLORCORR=1 x, -Y 1 +X 1, 80808081, three positive numbers",
        "FORMAT=32-bit_rle_xyze, -Y 1 +X 1, 80808081, XYZ"
    })
    void aFaultIsNamed(String header, String size, String hex, String reason) {
        assertThat(whyNot(radiance(header + "\n", size, hex))).contains(reason);
    }

    @Test
    void theLimitOnTexturesHolds() {
        limits = limits.withTexturePixels(7);

        assertThat(whyNot(radiance("", "-Y 1 +X 8", RUNS))).contains("8x1", "limit of 7 pixels");
    }

    private Image read(byte[] bytes) {
        return formats().loadEnvironment(write("a.hdr", bytes)).picture();
    }

    private String whyNot(byte[] bytes) {
        FileException refusal = assertThrows(FileException.class, () -> read(bytes));
        assertThat(refusal.getMessage()).hasLineCount(1).doesNotContain("reader failed");
        return refusal.reason();
    }
}
