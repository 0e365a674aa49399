package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.PanTilt;
import dev.mirante.camera.View;
import dev.mirante.camera.Vrc;
import dev.mirante.explain.Pipeline;
import dev.mirante.explain.PipelineStep;
import dev.mirante.explain.PointTrace;
import dev.mirante.explain.Quantity;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual's page on the pipeline to the command, and both to examples that were worked without Mirante. */
class ExplainPageTest {
    private static final Path ROOT = Path.of(System.getProperty("mirante.root"));
    private static final double FOUR_DECIMALS = 5.1e-5;
    private static final Pipeline PERSPECTIVE = foleys(Vrc.Type.PERSPECTIVE);

    private static Pipeline foleys(Vrc.Type type) {
        Vrc camera = Vrc.builder(type)
                .frame(new Vec3(-2, 0, -2), new Vec3(1, 0, 1), Vec3.Y)
                .prpInWorld(new Vec3(2, 0, 2))
                .window(ViewWindow.of(-2, 2, -4, 2))
                .planes(0, -10)
                .build();
        return Pipeline.of(View.of(camera, Viewport.of(400, 600)));
    }

    private static String page() throws IOException {
        return Files.readString(ROOT.resolve("docs/pipeline.md"));
    }

    @Test
    void eachExtractIsPrintedByTheCommandAboveIt() throws IOException {
        List<MatchResult> blocks = Pattern.compile("(?s)```(sh|text)\\R(.*?)```")
                .matcher(page())
                .results()
                .toList();
        List<String> printed = List.of();
        for (MatchResult block : blocks) {
            if (block.group(1).equals("sh")) {
                printed = run(block.group(2)).lines().toList();
            } else {
                assertThat(printed).containsSubsequence(block.group(2).lines().toList());
            }
        }
        assertThat(blocks).filteredOn(block -> block.group(1).equals("text")).hasSizeGreaterThanOrEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1,2,-1 | 0, 2, 1.4142 | 0, 0.9167, 0.1414 | 0, 2.75, -4.2426 | 0, 0.3312, -0.2710 | 0, 1.2222, 0.5219",
                "1,2,-1 | 1.4142, 2, 2.8284 | 0.7071, 0.8333, 0.2828 | 1.4142, 2.5, -2.8284 | 0.2555, 0.3011, -0.1807 | 1.4142, 1.6667, 1.5657",
                "-1,0,1 | -1.4142, 0, 2.8284 | -0.7071, 0.1667, 0.2828 | -1.4142, 0.5, -2.8284 | -0.2555, 0.0602, -0.1807 | -1.4142, 0.3333, 1.5657",
                "1,0,1 | 0, 0, 4.2426 | 0, 0.0833, 0.4243 | 0, 0.25, -1.4142 | 0, 0.0301, -0.0903 | 0, 0.3333, 4.6971"
            })
    void theWorkedPointsAreOnThePageAndInThePipeline(String row) throws IOException {
        List<double[]> cells = Arrays.stream(row.split("\\|", -1))
                .map(cell -> Arrays.stream(cell.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Vec4 world = new Vec4(cells.get(0)[0], cells.get(0)[1], cells.get(0)[2], 1);
        PointTrace trace = PERSPECTIVE.follow("", world);

        assertThat(page()).contains("| " + row + " |");
        assertAt(after("R", trace), cells.get(1));
        assertAt(matrix(foleys(Vrc.Type.PARALLEL), "Npar").times(world), cells.get(2));
        assertAt(after("SH", trace), cells.get(3));
        assertAt(after("Sper", trace), cells.get(4));
        assertAt(after("Pper", trace), cells.get(5));
        assertAt(matrix(PERSPECTIVE, "Nper").times(world), cells.get(5));
        assertThat(trace.isVisible()).isFalse();
    }

    @Test
    void foleysQuantitiesAreTheWorkedOnes() {
        assertThat(values("PRP")).containsExactly(new double[] {0, 0, 5.6569}, within(FOUR_DECIMALS));
        assertThat(values("DOP")).containsExactly(new double[] {0, -1, -5.6569}, within(FOUR_DECIMALS));
        assertThat(values("zmin")).containsExactly(new double[] {-0.3613}, within(FOUR_DECIMALS));
        assertAt(PERSPECTIVE.steps().get(4).matrix().times(new Vec4(1, 1, 1, 1)), 0.1807, 0.1204, 0.0639);
        assertAt(after("SH", PERSPECTIVE.follow("VRP", new Vec4(-2, 0, -2, 1))), values("VRP'"));
    }

    @Test
    void thePanAndTiltCameraPutsTheWorkedPointOnItsSensor() {
        PanTilt camera = PanTilt.at(Vec3.Z)
                .withAngles(Angle.degrees(135), Angle.degrees(135))
                .withOffset(new Vec3(0.03, 0.02, 0.02));
        Pipeline pipeline = Pipeline.of(View.of(camera, Viewport.of(600, 400)));
        PointTrace trace = pipeline.follow("", new Vec4(1, 1, 0.2, 1));

        assertThat(trace.onSensor().orElseThrow().distanceTo(new Vec2(0.000695, 0.009599)))
                .isLessThan(1e-6);
        assertThat(trace.afterSteps().get(5).z()).isCloseTo(-1.510685, within(1e-6));
        assertThat(matrix(pipeline, "sensor mount")
                        .transformPoint(new Vec3(0, 0, 0.035))
                        .distanceTo(camera.pose().position()))
                .isLessThan(1e-12);
    }

    /** Runs a line of the page, but for its figures. */
    private static String run(String command) {
        Object[] words = Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(command.replaceFirst(" -o \\S+", ""))
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
                .toArray();
        Run run = Run.of(words);
        assertThat(run.err()).isEmpty();
        return run.out();
    }

    private static Vec4 after(String step, PointTrace trace) {
        return trace.afterSteps()
                .get(PERSPECTIVE.steps().stream()
                        .map(PipelineStep::name)
                        .toList()
                        .indexOf(step));
    }

    private static Quantity quantity(Pipeline pipeline, String name) {
        return pipeline.quantities().stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Mat4 matrix(Pipeline pipeline, String name) {
        return quantity(pipeline, name).matrix().orElseThrow();
    }

    private static double[] values(String name) {
        return quantity(PERSPECTIVE, name).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static void assertAt(Vec4 point, double... expected) {
        Vec3 divided = point.dividedByW();
        assertThat(new double[] {divided.x(), divided.y(), divided.z()})
                .containsExactly(expected, within(FOUR_DECIMALS));
    }
}
