package dev.mirante.testkit;

import static dev.mirante.testkit.StillLife.OPTIONS;
import static dev.mirante.testkit.StillLife.PERSPECTIVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.testkit.Backends.Law;
import dev.mirante.testkit.Backends.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every shading model must do, as JUnit tests. They run on each pixel backend that is found, and need {@code
 * mirante-backend-awt} for its reference rasterizer. A backend that cannot start is skipped, as {@link Needs} says.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return ShadingContract.tests("toon", "toon bands=8");
 * }
 * }</pre>
 */
public final class ShadingContract {
    private final ShadingModel model;
    private final RenderOptions shaded;
    private final RenderOptions probed;
    private final Scene scene = StillLife.scene();

    private ShadingContract(ShadingModel model) {
        this.model = model;
        shaded = OPTIONS.withShading(model);
        probed = OPTIONS.withBackground(Color.WHITE)
                .withShading(point -> model.shade(point).map(ShadingContract::soundness));
    }

    /** Returns the tests for some specs. Closing the stream, as JUnit does, closes their engines. */
    public static Stream<DynamicTest> tests(String... specs) {
        Backends backends = new Backends();
        return Arrays.stream(specs)
                .flatMap(spec -> backends.tests(
                        spec,
                        lawsOf(backends.plugins()
                                .create(ShadingPlugin.class, Spec.parse(spec), ShadingPlugin::create))))
                .onClose(backends::close);
    }

    private static List<Law> lawsOf(ShadingModel model) {
        ShadingContract contract = new ShadingContract(model);
        return List.of(
                new Law("gives finite light that is not negative", contract::givesLight),
                new Law("copes with black, polish and darkness", contract::copesWithExtremes),
                new Law("matches the reference rasterizer", contract::matchesTheReference),
                new Law("builds the same formula each time", contract::buildsTheSameFormula),
                new Law("looks the same before an effect", contract::looksTheSameBeforeAnEffect),
                new Law("can belong to one material", contract::canBelongToOneMaterial));
    }

    private void givesLight(Trial trial) {
        for (View view : StillLife.VIEWS) {
            assertWhite(trial.draw(scene, view, probed, Frame.Output.LINEAR), "in " + view.projection());
        }
    }

    private void copesWithExtremes(Trial trial) {
        Scene black = StillLife.scene(ball -> ball.withBaseColor(Color.BLACK).withRoughness(0));
        assertWhite(trial.draw(black, PERSPECTIVE, probed, Frame.Output.LINEAR), "on a polished black ball");
        assertWhite(
                trial.draw(scene, PERSPECTIVE, probed.withLights(List.of()), Frame.Output.LINEAR), "with no lights");
    }

    /** Renderers turn NaN and negative light into black, which a model may also mean. This is 1 for all sound light. */
    private static Scalar soundness(Scalar light) {
        return light.times(1e-30).plus(1).times(light.isAbove(-1e-4));
    }

    private static void assertWhite(Frame frame, String where) {
        float[] linear = frame.linear();
        assertThat(IntStream.range(0, linear.length)
                        .filter(i -> !(Math.abs(linear[i] - 1) < 0.01))
                        .count())
                .as("values that are NaN, infinite or negative %s", where)
                .isZero();
    }

    private void matchesTheReference(Trial trial) {
        trial.assertLikeTheReference("perspective", scene, PERSPECTIVE, shaded);
        trial.assertLikeTheReference("oblique", scene, StillLife.OBLIQUE, shaded);
    }

    /** The renderer does not know the stand-in, so it has to ask for the formula again. */
    @SuppressWarnings("UnnecessaryMethodReference")
    private void buildsTheSameFormula(Trial trial) {
        int[] first = trial.draw(scene, PERSPECTIVE, shaded).pixels();
        ShadingModel standIn = model::shade;
        StillLife.assertSame(
                trial.draw(scene, PERSPECTIVE, OPTIONS.withShading(standIn)).pixels(), first);
    }

    private void looksTheSameBeforeAnEffect(Trial trial) {
        StillLife.assertSame(
                trial.draw(scene, PERSPECTIVE, shaded.withEffect(picture -> {})).pixels(),
                trial.draw(scene, PERSPECTIVE, shaded).pixels());
    }

    private void canBelongToOneMaterial(Trial trial) {
        Frame all = trial.draw(scene, PERSPECTIVE, shaded, Frame.Output.IDS);
        int[] expected = trial.draw(scene, PERSPECTIVE, OPTIONS).pixels();
        Arrays.setAll(expected, i -> all.ids()[i] == StillLife.BALL ? all.pixels()[i] : expected[i]);
        Scene mixed = StillLife.scene(ball -> ball.withShading(model));
        StillLife.assertSame(trial.draw(mixed, PERSPECTIVE, OPTIONS).pixels(), expected);
    }
}
