package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Release 1.0.0 drew the pictures in {@code released}, from the views and the path beside them. They must never be redrawn. */
class ReleasedPicturesTest {
    private static final Path MODELS = Path.of(System.getProperty("mirante.root"), "examples", "models");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"dusk", "cut", "fisheye"})
    void aSavedViewGivesThePictureThatItGave(String name) throws Exception {
        Run run = Run.of(
                "render",
                MODELS.resolve("house.obj"),
                "@" + released(name + ".view"),
                "-o",
                folder.resolve(name + ".png"));
        assertThat(run.status()).as(run.err()).isZero();
        assertAsReleased(name + ".png");
    }

    @Test
    void aCameraPathGivesTheFramesThatItGave() throws Exception {
        Run run = Run.of(
                "animate",
                MODELS.resolve("bracket.stl"),
                "--size=64x48",
                "--frames=4",
                "--path=" + released("tour.path"),
                "-o",
                folder.resolve("tour.png"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Samples.namesIn(folder)).hasSize(4);
        for (String frame : Samples.namesIn(folder)) {
            assertAsReleased(frame);
        }
    }

    private static Path released(String name) throws URISyntaxException {
        return Path.of(
                ReleasedPicturesTest.class.getResource("released/" + name).toURI());
    }

    /** A few samples may lie so near an edge that rounding decides their side. */
    private void assertAsReleased(String name) throws IOException, URISyntaxException {
        int[] then = Samples.pixels(released(name));
        int[] now = Samples.pixels(folder.resolve(name));
        assertThat(now).hasSameSizeAs(then);
        assertThat(IntStream.range(0, now.length)
                        .filter(i -> differ(then[i], now[i]))
                        .count())
                .as("pixels of %s that differ by more than 2/255", name)
                .isLessThanOrEqualTo(3);
    }

    private static boolean differ(int one, int other) {
        return IntStream.of(0, 8, 16, 24)
                .anyMatch(shift -> Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)) > 2);
    }
}
