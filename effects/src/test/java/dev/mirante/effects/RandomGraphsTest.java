package dev.mirante.effects;

import static dev.mirante.effects.RandomGraph.HEIGHT;
import static dev.mirante.effects.RandomGraph.PIXELS;
import static dev.mirante.effects.RandomGraph.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** The three ways to run a formula each give what plain Java gives. */
class RandomGraphsTest {
    private static final View VIEW = View.of(Pose.IDENTITY, Ortho.ofHeight(1, 1, 2), Viewport.of(WIDTH, HEIGHT));

    @Test
    void whenEvaluated() {
        assertGivesTheValues(200, seed -> {
            Formula formula = Formula.of(graph(seed).scalars());
            Formula.Bindings bindings = formula.bind(new Formula.Bindings());
            float[] values = new float[4 * PIXELS];
            for (int i = 0; i < PIXELS; i++) {
                int column = i % WIDTH;
                int row = i / WIDTH;
                double[] results = formula.evaluate(bindings, name -> (name.equals("x") ? column : row) + 0.5);
                for (int channel = 0; channel < 4; channel++) {
                    values[4 * i + channel] = (float) results[channel];
                }
            }
            return values;
        });
    }

    @Test
    void inLanes() {
        try (Mirante engine = Mirante.create()) {
            assertGivesTheValues(200, seed -> computed(engine, seed));
        }
    }

    @Test
    void onOpenGl() {
        try (Mirante engine = Mirante.create(EngineOptions.DEFAULT.withBackend("lwjgl"))) {
            try {
                engine.newRenderer().close();
            } catch (MiranteException e) {
                Needs.that(false, "OpenGL: " + e.getMessage());
            }
            assertGivesTheValues(60, seed -> computed(engine, seed));
        }
    }

    private static float[] computed(Mirante engine, int seed) {
        List<float[]> values = new ArrayList<>();
        Effect effect =
                picture -> values.add(picture.compute(WIDTH, HEIGHT, (x, y) -> new RandomGraph(seed, x, y).scalars())
                        .values()
                        .clone());
        engine.render(new Scene(), VIEW, RenderOptions.DEFAULT.withEffect(effect));
        return values.get(0);
    }

    private static RandomGraph graph(int seed) {
        return new RandomGraph(seed, Scalar.varying("x"), Scalar.varying("y"));
    }

    private static void assertGivesTheValues(int seeds, IntFunction<float[]> runner) {
        List<String> wrong = new ArrayList<>();
        int compared = 0;
        for (int seed = 0; seed < seeds; seed++) {
            RandomGraph graph = graph(seed);
            float[] actual = runner.apply(seed);
            for (int i = 0; i < 4 * PIXELS; i++) {
                double expected = graph.results.get(i % 4).numbers()[i / 4];
                compared += Double.isNaN(expected) ? 0 : 1;
                if (!Double.isNaN(expected) && !(Math.abs(actual[i] - expected) < 1e-3)) {
                    wrong.add("seed %d, pixel %d, result %d: %s, not %s"
                            .formatted(seed, i / 4, i % 4, actual[i], expected));
                    break;
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(compared).as("values that are not at a jump").isGreaterThan(seeds * 2 * PIXELS);
    }
}
