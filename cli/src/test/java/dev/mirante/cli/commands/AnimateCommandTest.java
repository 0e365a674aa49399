package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.cli.flags.PathFileTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimateCommandTest {
    private record GifFrame(BufferedImage image, int delay) {}

    private static final int WHITE = 0xFFFFFFFF;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeALongWedge() throws IOException {
        model = Files.writeString(
                folder.resolve("wedge.obj"),
                "v -1 -1 4\nv 1 -1 4\nv 0 1 4\nv 0 0 -4\nf 1 2 3\nf 2 1 4\nf 3 2 4\nf 1 3 4\n");
    }

    @Test
    void aQuarterOfATurntableIsTheViewFromTheSide() throws IOException {
        String orbit = "orbit target=0,0,0 distance=15 elevation=20 azimuth=";
        assertThat(animate("--camera", orbit + 0, "--frames", 4, "-o", folder + "/turn/"))
                .isEqualTo(new Run(0, "", ""));
        Run.of("render", model, "--size", "96x64", "--camera", orbit + 90, "-o", folder.resolve("side.png"));
        assertThat(folder.resolve("turn").toFile().list()).hasSize(4);
        assertThat(meanError(read("turn/frame-0001.png"), read("side.png"))).isLessThan(0.1);
        assertThat(meanError(read("turn/frame-0003.png"), read("side.png"))).isGreaterThan(1);
    }

    @Test
    void aFittedTurntableNeverCutsTheModelOff() throws IOException {
        for (String view : List.of("front", "one-point", "cabinet")) {
            animate("--view", view, "--frames", 12, "-o", folder.resolve(view + ".gif"));
            for (GifFrame frame : readGif(view + ".gif")) {

                assertThat(frame.image().getRGB(0, 0, 1, 64, null, 0, 1)).containsOnly(WHITE);
                assertThat(frame.image().getRGB(95, 0, 1, 64, null, 0, 1)).containsOnly(WHITE);
                assertThat(frame.image().getRGB(48, 32)).isNotEqualTo(WHITE);
            }
        }
    }

    @Test
    void aPathsGifHoldsThePngsAndLastsAsLongAsThePath() throws IOException {
        Path path = Files.writeString(folder.resolve("tour.path"), PathFileTest.sample());
        animate("--path", path, "--fps", 3, "-o", folder.resolve("tour.gif"));
        animate("--path", path, "--fps", 3, "-o", folder.resolve("tour.png"));
        List<GifFrame> frames = readGif("tour.gif");
        assertThat(frames).hasSize(10);
        assertThat(frames.stream().limit(9).mapToInt(GifFrame::delay).sum()).isEqualTo(300);
        for (int i = 0; i < frames.size(); i++) {
            assertThat(meanError(frames.get(i).image(), read("tour-000" + i + ".png")))
                    .isLessThan(0.5);
        }
    }

    @Test
    void aTransparentBackgroundStaysTransparent() throws IOException {
        animate("--background", "transparent", "--frames", 2, "-o", folder.resolve("clear.gif"));
        BufferedImage second = readGif("clear.gif").get(1).image();
        assertThat(second.getRGB(0, 0) >>> 24).isZero();
        assertThat(second.getRGB(48, 32) >>> 24).isEqualTo(255);
    }

    @Test
    void framesOfAnEarlierLongerRunAreReported() {
        assertThat(animate("--frames", 4, "-o", folder.resolve("t.png")).err()).isEmpty();
        assertThat(animate("--frames", 2, "-o", folder.resolve("t.png")).err())
                .contains("t-0002.png to t-0003.png are 2 stale frames");
    }

    @Test
    void aFolderGivesAMovieOfEachModelAndALineOfJson() throws IOException {
        Samples.write(folder, "in/good.obj", Samples.SQUARE);
        Samples.write(folder, "in/bad.obj", "v 0 0 0\nf 1 2 9\n");
        Run run = Run.of(
                "animate",
                folder.resolve("in"),
                "--size",
                "32x32",
                "--frames",
                2,
                "--format",
                "mp4",
                "--json",
                "-o",
                folder + "/out/");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Samples.namesIn(folder.resolve("out"))).containsExactly("good.mp4");
        assertThat(run.out().lines())
                .satisfiesExactly(
                        bad -> assertThat(bad)
                                .contains("bad.obj", "\"error\"", "\"seconds\"")
                                .doesNotContain("\"output\""),
                        good -> assertThat(good)
                                .contains("good.mp4", "\"warnings\": []")
                                .doesNotContain("\"error\""));
    }

    @Test
    void wrongArgumentsAreRefusedAndWriteNothing() {
        assertThat(animate("--fps", 60, "-o", folder.resolve("a.gif")).err())
                .contains("--fps (60) must be from 1 to 50");
        assertThat(animate("--path", "p", "--view", "top", "-o", folder.resolve("a.gif"))
                        .status())
                .isEqualTo(2);
        assertThat(animate("-o", folder.resolve("a.avi")).err())
                .contains("NAME.gif, NAME.mp4", "NAME.png")
                .doesNotContain("svg");
        assertThat(animate("--path", folder.resolve("none.path"), "-o", folder.resolve("a.gif"))
                        .status())
                .isEqualTo(1);
        assertThat(folder.toFile().list()).containsExactly("wedge.obj");
    }

    private Run animate(Object... more) {
        return Run.of(Stream.concat(Stream.of("animate", model, "--size", "96x64"), Arrays.stream(more))
                .toArray());
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    private List<GifFrame> readGif(String name) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve(name).toFile())) {
            reader.setInput(in);
            List<GifFrame> frames = new ArrayList<>();
            for (int i = 0; i < reader.getNumImages(true); i++) {
                var tree = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                var control = (IIOMetadataNode)
                        tree.getElementsByTagName("GraphicControlExtension").item(0);
                frames.add(new GifFrame(reader.read(i), Integer.parseInt(control.getAttribute("delayTime"))));
            }
            return frames;
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static double meanError(BufferedImage a, BufferedImage b) {
        int[] first = pixels(a);
        int[] second = pixels(b);
        double sum = 0;
        for (int i = 0; i < 3 * first.length; i++) {
            sum += Math.abs(((first[i / 3] >> (8 * (i % 3))) & 255) - ((second[i / 3] >> (8 * (i % 3))) & 255));
        }
        return sum / (3 * first.length);
    }
}
