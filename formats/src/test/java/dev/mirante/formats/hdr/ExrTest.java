package dev.mirante.formats.hdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.render.Frame;
import dev.mirante.formats.Loading;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExrTest extends Loading {
    @Test
    void openCvReadsTheSameFloats() throws IOException, InterruptedException {
        // The first block of rows shrinks, the second is noise that cannot, and the third is short.
        Frame linear = Frame.of(21, 35, Frame.Output.LINEAR);
        Random random = new Random(1);
        for (int i = 0; i < linear.linear().length; i++) {
            boolean noise = i / (4 * 21 * 16) == 1;
            linear.linear()[i] = noise ? Float.intBitsToFloat(random.nextInt() & 0xBFFFFFFF) : 9 + i % 7 * 0.125f;
        }
        formats().save(linear, folder.resolve("linear.exr"));
        formats().save(Frame.wrap(2, 1, new int[] {0xFFFF8000, 0x3300FFFF}), folder.resolve("plain.EXR"));

        OpenCv.run(folder, """
                for name in 'linear.exr', 'plain.EXR':
                    cv2.imread(name, -1)[..., [2, 1, 0, 3]].astype('>f4').tofile(name + '.raw')
                """);

        assertThat(OpenCv.floats(folder.resolve("linear.exr.raw"))).isEqualTo(linear.linear());
        assertThat(Files.size(folder.resolve("linear.exr"))).isLessThan(3L * linear.linear().length);
        assertThat(OpenCv.floats(folder.resolve("plain.EXR.raw")))
                .as("sRGB decoded, with the alpha multiplied in")
                .containsExactly(new float[] {1, 0.21586f, 0, 1, 0, 0.2f, 0.2f, 0.2f}, within(1e-5f));
    }

    @Test
    void theFormatAsksForLinearLight() {
        assertThat(formats().pictureFormat(folder.resolve("a.exr")).outputs()).containsExactly(Frame.Output.LINEAR);
    }
}
