package dev.mirante.testkit;

import static dev.mirante.testkit.StillLife.OPTIONS;
import static dev.mirante.testkit.StillLife.PERSPECTIVE;
import static dev.mirante.testkit.StillLife.SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Backends.Law;
import dev.mirante.testkit.Backends.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every effect must do, as JUnit tests. They run on the same backends as {@link ShadingContract}'s, in pictures of
 * 81x60 pixels and of a scene five units across. Give a spec whose effect shows there.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return EffectContract.tests("outline", "outline width=5 color=red");
 * }
 * }</pre>
 */
public final class EffectContract {
    private final RenderOptions affected;
    private final Scene scene = StillLife.scene();

    private EffectContract(Effect effect) {
        affected = OPTIONS.withEffect(effect);
    }

    /** Returns the tests for some specs. Closing the stream, as JUnit does, closes their engines. */
    public static Stream<DynamicTest> tests(String... specs) {
        Backends backends = new Backends();
        return Arrays.stream(specs)
                .flatMap(spec -> backends.tests(
                        spec,
                        lawsOf(backends.plugins().create(EffectPlugin.class, Spec.parse(spec), EffectPlugin::create))))
                .onClose(backends::close);
    }

    private static List<Law> lawsOf(Effect effect) {
        EffectContract contract = new EffectContract(effect);
        return List.of(
                new Law("changes colours, and not depths or ids", contract::changesOnlyColors),
                new Law("gives finite light that is not negative", contract::givesLight),
                new Law("copes with no scene and with one pixel", contract::copesWithNothing),
                new Law("matches the reference rasterizer", contract::matchesTheReference),
                new Law("keeps nothing from frame to frame", contract::keepsNothing),
                new Law("keeps to its viewport", contract::keepsToItsViewport));
    }

    private void changesOnlyColors(Trial trial) {
        for (View view : StillLife.VIEWS) {
            Frame plain = trial.draw(scene, view, OPTIONS, Frame.Output.DEPTH, Frame.Output.IDS);
            Frame changed = trial.draw(scene, view, affected, Frame.Output.DEPTH, Frame.Output.IDS);
            assertThat(StillLife.differences(changed.pixels(), plain.pixels()))
                    .as("pixels changed in %s", view.projection())
                    .isPositive();
            assertThat(changed.ids()).isEqualTo(plain.ids());
            assertThat(changed.depths()).isEqualTo(plain.depths());
        }
    }

    private void givesLight(Trial trial) {
        RenderOptions smooth = affected.withSamples(4).withBackground(Color.TRANSPARENT);
        for (View view : StillLife.VIEWS) {
            assertIsLight(trial.draw(scene, view, smooth, Frame.Output.LINEAR), "in " + view.projection());
        }
    }

    private void copesWithNothing(Trial trial) {
        assertIsLight(trial.draw(new Scene(), PERSPECTIVE, affected, Frame.Output.LINEAR), "with no scene");
        View speck = PERSPECTIVE.withViewport(Viewport.of(1, 1));
        assertIsLight(trial.draw(scene, speck, affected, Frame.Output.LINEAR), "in one pixel");
    }

    /** Checks that a frame's linear light is finite and not negative, and that its opacity is from 0 to 1. */
    private static void assertIsLight(Frame frame, String where) {
        float[] linear = frame.linear();
        for (int i = 0; i < linear.length; i++) {
            if (!(linear[i] >= -1e-4 && linear[i] <= (i % 4 == 3 ? 1.0001 : Float.MAX_VALUE))) {
                throw new AssertionError("%s, the %s of pixel (%d, %d) is %s"
                        .formatted(
                                where,
                                List.of("red", "green", "blue", "alpha").get(i % 4),
                                i / 4 % frame.width(),
                                i / 4 / frame.width(),
                                linear[i]));
            }
        }
    }

    private void matchesTheReference(Trial trial) {
        trial.assertLikeTheReference("perspective", scene, PERSPECTIVE, affected);
        trial.assertLikeTheReference("oblique", scene, StillLife.OBLIQUE, affected);
        trial.assertLikeTheReference("fisheye", scene, StillLife.FISHEYE, affected);
    }

    private void keepsNothing(Trial trial) {
        int[] first = trial.draw(scene, PERSPECTIVE, affected).pixels();
        trial.draw(scene, StillLife.OBLIQUE, affected);
        assertThat(StillLife.differences(
                        trial.draw(scene, PERSPECTIVE, affected).pixels(), first))
                .as("pixels that differ the second time")
                .isZero();
    }

    private void keepsToItsViewport(Trial trial) {
        Viewport pane = new Viewport(7, 5, SIZE.width(), SIZE.height());
        Frame alone = trial.draw(scene, PERSPECTIVE, affected);
        Frame shared = Frame.of(pane.width() + 10, pane.height() + 10);
        Arrays.fill(shared.pixels(), 0xFF00FF00);
        int[] expected = shared.pixels().clone();
        for (int y = 0; y < pane.height(); y++) {
            int to = (pane.y() + y) * shared.width() + pane.x();
            System.arraycopy(alone.pixels(), y * pane.width(), expected, to, pane.width());
        }
        trial.renderer().render(scene, PERSPECTIVE.withViewport(pane), affected, shared);
        StillLife.assertSame(shared.pixels(), expected);
    }
}
