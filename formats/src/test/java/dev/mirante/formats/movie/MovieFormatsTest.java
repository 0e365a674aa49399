package dev.mirante.formats.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.core.movie.Movie;
import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Color;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovieFormatsTest {
    @TempDir
    Path folder;

    @Test
    void aGifKeepsASheetOfAllHuesClose() throws IOException {
        Frame sheet = Frame.of(256, 256);
        Arrays.setAll(sheet.pixels(), i -> 0xFF000080 | (i << 8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new GifFormat().write(Movie.of(Viewport.of(256, 256), 1, 25, index -> sheet), out);
        int[] read = ImageIO.read(new ByteArrayInputStream(out.toByteArray())).getRGB(0, 0, 256, 256, null, 0, 256);
        // A grid of 16 x 16 colours is off by 4 in two channels of three; dithering adds a third.
        assertThat(meanError(read, sheet.pixels())).isLessThan(4);
    }

    @Test
    void ffmpegFindsEveryFrameOfAnMp4InItsColors() throws IOException, InterruptedException {
        Needs.that(Files.isExecutable(Path.of("/usr/bin/ffmpeg")), "ffmpeg");
        Path file = folder.resolve("ramp.mp4");
        try (OutputStream out = Files.newOutputStream(file)) {
            new Mp4Format().write(Movie.of(Viewport.of(49, 37), 30, 25, index -> ramp(49, 37, index)), out);
        }
        Process ffmpeg = new ProcessBuilder(
                        "/usr/bin/ffmpeg",
                        "-v",
                        "error",
                        "-i",
                        file.toString(),
                        "-f",
                        "rawvideo",
                        "-pix_fmt",
                        "argb",
                        "-")
                .start();
        byte[] decoded = ffmpeg.getInputStream().readAllBytes();
        assertThat(ffmpeg.waitFor()).isZero();
        assertThat(decoded).hasSize(30 * 50 * 38 * 4);
        for (int index = 0; index < 30; index++) {
            int[] pixels = new int[50 * 38];
            ByteBuffer.wrap(decoded).asIntBuffer().get(index * pixels.length, pixels);
            assertThat(meanError(pixels, ramp(50, 38, index).pixels()))
                    .as("frame %d", index)
                    .isLessThan(3);
        }
    }

    @Test
    void anMp4HoldsNoise() throws IOException {
        Random random = new Random(1);
        Frame noise = Frame.of(32, 32);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Mp4Format()
                .write(
                        Movie.of(Viewport.of(32, 32), 3, 25, index -> {
                            Arrays.setAll(
                                    noise.pixels(),
                                    i -> (random.nextBoolean() ? 0xFF0000 : 0)
                                            | (random.nextBoolean() ? 0xFF00 : 0)
                                            | (random.nextBoolean() ? 0xFF : 0));
                            return noise;
                        }),
                        out);
        assertThat(out.size()).isGreaterThan(3 * 32 * 32 / 2);
    }

    @Test
    void anMp4RefusesTransparency() {
        Movie clear =
                Movie.of(Viewport.of(2, 2), 1, 25, index -> Frame.of(2, 2)).withBackground(Color.TRANSPARENT);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Mp4Format().check(clear))
                .withMessageContaining("transparent");
    }

    private static Frame ramp(int width, int height, int index) {
        Frame frame = Frame.of(width, height);
        Arrays.setAll(
                frame.pixels(), i -> 0xFF000000 | ((200 + i % width) << 16) | ((2 * (i / width)) << 8) | (8 * index));
        return frame;
    }

    private static double meanError(int[] first, int[] second) {
        double sum = 0;
        for (int i = 0; i < 3 * first.length; i++) {
            sum += Math.abs(ColorCensus.channel(first[i / 3], i % 3) - ColorCensus.channel(second[i / 3], i % 3));
        }
        return sum / (3 * first.length);
    }
}
