package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Color;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the sample view a unit is five pixels, so the square covers ten by ten in the middle of forty by twenty. */
class RenderCommandTest {
    private static final int BLUE = 0xFF0000FF;

    @TempDir
    Path folder;

    private Path square;
    private Path picture;
    private String savedView;

    @BeforeEach
    void writeModel() throws IOException, URISyntaxException {
        square = Samples.write(folder, "square.obj", Samples.SQUARE);
        picture = folder.resolve("picture.png");
        savedView = "@" + Path.of(getClass().getResource("format-1.view").toURI());
    }

    @Test
    void withNoFlagsTheModelIsFramedInSilence() throws IOException {
        assertThat(Run.of("render", square, "-o", picture)).isEqualTo(new Run(0, "", ""));

        assertThat(Samples.picture(picture).getWidth()).isEqualTo(1280);
        assertThat(Samples.picture(picture).getHeight()).isEqualTo(720);
        assertThat(Samples.covered(picture, 0xFFFFFFFF)).isGreaterThan(1280 * 720 / 10);
    }

    @Test
    void aViewInFormatOneIsReproduced() throws IOException {
        render();

        assertThat(Samples.pixels(picture)).hasSize(40 * 20);
        assertThat(Samples.covered(picture, BLUE)).isEqualTo(100);
    }

    @Test
    void laterFlagsOverrideAFile() throws IOException {
        render("--size", "80x40", "--background", "transparent");

        assertThat(Samples.covered(picture, 0)).isEqualTo(400);
    }

    @Test
    void aLaterNamedViewReplacesAFilesCameraAndProjection() throws IOException {
        render("--view", "front");

        assertThat(Samples.covered(picture, BLUE)).isGreaterThan(16 * 16);
    }

    @Test
    void severalModelsShareOnePicture() throws IOException {
        render(Samples.write(folder, "beside.obj", "v 2 0 0\nv 3 0 0\nv 3 1 0\nv 2 1 0\nf 1 2 3 4\n"));

        assertThat(Samples.covered(picture, BLUE)).isEqualTo(125);
    }

    @Test
    void depthsAndIdsAreRowsByColumns() throws IOException {
        render("--depth", folder.resolve("d.npy"), "--ids", folder.resolve("i.npy"));

        int middle = 4 * (10 * 40 + 20);
        assertThat(array("d.npy").getFloat(middle)).isCloseTo(5, within(1e-5f));
        assertThat(array("d.npy").getFloat(0)).isEqualTo(Float.POSITIVE_INFINITY);
        assertThat(array("i.npy").getInt(middle)).isNotNegative();
        assertThat(array("i.npy").getInt(0)).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"auto,100", "none,100", "back,100", "front,0"})
    void cullingFollowsTheFlag(String cull, int pixels) throws IOException {
        render("--cull", cull);

        assertThat(Samples.covered(picture, BLUE)).isEqualTo(pixels);
    }

    @Test
    void aValueMayBeginWithAMinusAndSectionsAddUp() throws IOException {
        Run run = Run.of("render", square, savedView, "-o", picture, "--section", "-1,0,0,0", "--section=0,-1,0,0");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Samples.covered(picture, BLUE)).isEqualTo(25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ambient intensity=0.5                                   | 0.5
            directional direction=0,-1,-1                           | 0.7071
            directional direction=0,0,1 space=eye                   | 0
            point position=0.1,-0.1,2 intensity=2                   | 0.5
            spot position=0.1,-0.1,2 direction=0,0,-1 intensity=2   | 0.5
            spot position=0.1,-0.1,2 direction=1,0,-1 outer=20      | 0
            """)
    void ownLightsShineAsLambertSays(String light, double share) throws IOException {
        render();
        double unlit = redInTheMiddle();

        render("--shading", "flat", "--light", light);

        assertThat(redInTheMiddle() / unlit).isCloseTo(share, within(0.01));
    }

    @Test
    void anSvgNeedsNoBackendFlag() {
        Path drawing = folder.resolve("square.svg");

        assertThat(Run.of("render", square, savedView, "-o", drawing)).isEqualTo(new Run(0, "", ""));
        assertThat(drawing).content().contains("viewBox=\"0 0 40 20\"", "<polyline");
    }

    private void render(Object... flags) {
        Run run = Run.of(Stream.concat(Stream.of("render", square, savedView, "-o", picture), Stream.of(flags))
                .toArray());
        assertThat(run).isEqualTo(new Run(0, "", ""));
    }

    private double redInTheMiddle() throws IOException {
        return Color.srgb(Samples.picture(picture).getRGB(20, 10)).red();
    }

    private ByteBuffer array(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        int data = 4 * 40 * 20;
        return ByteBuffer.wrap(bytes, bytes.length - data, data).slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
