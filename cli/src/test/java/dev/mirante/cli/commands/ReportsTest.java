package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.console.Progress;
import dev.mirante.cli.flags.Turntable;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code info}, {@code plugins}, {@code bench} and the help print. */
class ReportsTest {
    private static final Box CUBE = Box.around(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
    private static final View FRONT = NamedView.FRONT.fit(CUBE, Viewport.of(8, 8));

    @TempDir
    Path folder;

    @Test
    void infoPrintsALineForEachFileAlsoAfterAFailure() throws IOException {
        Path bad = Samples.write(folder, "bad.obj", "v 0 0 0\nf 1 2 3\n");
        Path good = Samples.write(folder, "good.obj", Samples.SQUARE + "v 9 9 9\nl 1 3\n");

        Run run = Run.of("info", "--json", bad, good);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).hasLineCount(2).startsWith("{\"file\": " + Json.text(bad) + ", \"error\": \"line 2: ");
        assertThat(run.out())
                .endsWith(", \"triangles\": 2, \"lines\": 1, \"points\": 0,"
                        + " \"min\": [-1.0, -1.0, 0.0], \"max\": [1.0, 1.0, 0.0], \"animations\": []}\n");
    }

    @Test
    void infoKeepsTheDetailOfSurveyCoordinates() throws IOException {
        Path site = Samples.write(folder, "site.obj", "v 5000000.125 0 0\nv 5000001 0 0\nv 5000001 1 0\nf 1 2 3\n");

        assertThat(Run.of("info", site).out()).contains("min        5000000.125, 0, 0", "size       0.875, 1, 0");
    }

    @Test
    void textStaysTextInJson() {
        assertThat(Json.object().put("a", "\"\\\n").put("b", List.of(Double.NaN, Optional.empty(), 0.1)))
                .hasToString("{\"a\": \"\\\"\\\\\\n\", \"b\": [null, null, 0.1]}");
    }

    @Test
    void pluginsListsParametersWithTheirDefaults() {
        assertThat(Run.of("plugins", "--json").out())
                .startsWith("[{\"kind\": ")
                .contains("{\"kind\": \"projection\", \"name\": \"cabinet\", \"description\": ")
                .contains("{\"name\": \"angle\", \"type\": \"degrees\", \"default\": \"45\", ");
        assertThat(Run.of("plugins").out()).contains("\nbackends\n  awt ").containsPattern("angle=degrees .*45");
    }

    @Test
    void benchPrintsItsFigures() throws IOException {
        Path square = Samples.write(folder, "square.obj", Samples.SQUARE);

        Run run = Run.of("bench", square, "--json", "--size", "16x16", "--frames", 3, "--warm-up", 0);

        assertThat(run.out())
                .matches("\\{\"backend\": \"awt\", \"frames\": 3, \"median_ms\": [\\d.E-]+, \"p99_ms\": [\\d.E-]+,"
                        + " \"allocated_bytes_per_frame\": \\w+}\n");
    }

    @Test
    void theMedianAndThePercentileAreThoseOfTheTimes() {
        long[] nanos =
                LongStream.rangeClosed(1, 200).map(i -> (201 - i) * 1_000_000).toArray();

        FrameTimes times = new FrameTimes(nanos, Optional.empty());

        assertThat(times.medianMillis()).isCloseTo(100.5, within(1e-9));
        assertThat(times.percentileMillis(99)).isCloseTo(198, within(1e-9));
    }

    @Test
    void whatAFrameAllocatesIsCounted() {
        List<byte[]> kept = new ArrayList<>();

        FrameTimes times = FrameTimes.measure(Collections.nCopies(10, FRONT), view -> kept.add(new byte[1 << 20]));

        assertThat(kept).hasSize(10);
        assertThat(times.bytesPerFrame().orElseThrow()).isBetween(1L << 20, 2L << 20);
    }

    @Test
    void aQuarterTurnTakesTheCameraFromTheFrontOfItsTargetToTheRight() {
        View start = FRONT.withCamera(LookAt.of(new Vec3(1, 2, 5), new Vec3(1, 2, 0)));

        View turned = new Turntable(start, CUBE, UpAxis.Y).at(Angle.degrees(90));

        assertThat(turned.pose().position().distanceTo(new Vec3(6, 2, 0))).isLessThan(1e-12);
        assertThat(turned.pose().back().distanceTo(Vec3.X)).isLessThan(1e-12);
    }

    @Test
    void aMessageOnATerminalStandsAboveTheProgressBar() {
        StringWriter screen = new StringWriter();
        Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(screen), true);

        try (Progress progress = console.progress("models", 1)) {
            console.message("hello");
            progress.step();
        }

        assertThat(screen.toString()).containsSubsequence("0/1 models", "\rmirante: hello", "0/1", "#] 1/1");
        assertThat(screen.toString()).endsWith(" \r");
    }

    @Test
    void everyCommandHasHelp() {
        for (String name : Commands.names()) {
            assertThat(Run.of("--help").out()).contains("\n  " + name + " ");
            assertThat(Run.of("help", name).out()).startsWith("Usage: mirante " + name);
        }
    }

    @Test
    void theManualNamesEveryFlagOfItsCommands() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("mirante.root"), "docs", "command-line.md"));

        for (String name : List.of("render", "info", "plugins", "bench")) {
            assertThat(page)
                    .contains(Commands.named(name)
                            .orElseThrow()
                            .getCommandSpec()
                            .optionsMap()
                            .keySet());
        }
    }
}
