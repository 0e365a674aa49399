package dev.mirante.camera;

import static dev.mirante.camera.Geometry.assertClose;
import static dev.mirante.camera.Geometry.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Vec3;
import dev.mirante.projection.Step;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrcTest {
    private static final Viewport VIEWPORT = Viewport.of(400, 600);
    private static final double FOUR_DECIMALS = 1e-4;

    private static Vrc.Builder example(Vrc.Type type) {
        return Vrc.builder(type)
                .prpInWorld(new Vec3(2, 0, 2))
                .frame(new Vec3(-2, 0, -2), new Vec3(1, 0, 1), Vec3.Y)
                .window(ViewWindow.of(-2, 2, -4, 2))
                .planes(0, -10);
    }

    @ParameterizedTest
    @CsvSource({
        "-1 2 -1, 0 2 1.4142, 0 0.9167 0.1414, 0 2.75 -4.2426, 0 0.3312 -0.2710, 0 1.2222 0.5219",
        "1 2 -1, 1.4142 2 2.8284, 0.7071 0.8333 0.2828, 1.4142 2.5 -2.8284, 0.2555 0.3011 -0.1807, 1.4142 1.6667 1.5657",
        "-1 0 1, -1.4142 0 2.8284, -0.7071 0.1667 0.2828, -1.4142 0.5 -2.8284, -0.2555 0.0602 -0.1807, -1.4142 0.3333 1.5657",
        "1 0 1, 0 0 4.2426, 0 0.0833 0.4243, 0 0.25 -1.4142, 0 0.0301 -0.0903, 0 0.3333 4.6971"
    })
    void theWorkedExampleHoldsAtEveryStep(
            String world, String inFrame, String nPar, String sheared, String scaled, String nPer) {
        Vrc parallel = example(Vrc.Type.PARALLEL).build();
        Vrc perspective = example(Vrc.Type.PERSPECTIVE).build();
        View view = View.of(perspective, VIEWPORT);
        Vec3 point = vector(world);

        assertClose(after(view, "R", point), vector(inFrame), FOUR_DECIMALS);
        assertClose(after(view, "SH", point), vector(sheared), FOUR_DECIMALS);
        assertClose(after(view, "Sper", point), vector(scaled), FOUR_DECIMALS);
        assertClose(perspective.canonicalFromWorld(VIEWPORT).transformPoint(point), vector(nPer), FOUR_DECIMALS);
        assertClose(parallel.canonicalFromWorld(VIEWPORT).transformPoint(point), vector(nPar), FOUR_DECIMALS);
        assertClose(perspective.dop(), new Vec3(0, -1, -5.6569), FOUR_DECIMALS);
        assertThat(view.sees(point)).isFalse();
    }

    @Test
    void everyStepKeepsItsName() {
        assertThat(View.of(example(Vrc.Type.PARALLEL).build(), VIEWPORT).steps())
                .extracting(Step::name)
                .containsExactly("T(-VRP)", "R", "SH", "Tpar", "Spar", "Z(-2z-w)");
        assertThat(View.of(example(Vrc.Type.PERSPECTIVE).build(), VIEWPORT).steps())
                .extracting(Step::name)
                .containsExactly("T(-VRP)", "R", "T(-PRP)", "SH", "Sper", "Pper", "Z(-2z-w)");
    }

    @Test
    void badParametersAreNamed() {
        assertRefused(() -> example(Vrc.Type.PARALLEL).prp(Vec3.X).build(), "prp");
        assertRefused(
                () -> example(Vrc.Type.PARALLEL)
                        .prpInWorld(new Vec3(-1.9, 7, -2.1))
                        .build(),
                "prp");
        assertRefused(() -> example(Vrc.Type.PARALLEL).planes(-1, 1).build(), "back (1.0) must be less than front");
        assertRefused(() -> example(Vrc.Type.PERSPECTIVE).planes(6, 1).build(), "front (6.0)");
        assertRefused(() -> example(Vrc.Type.PARALLEL).frame(Vec3.X, Vec3.ZERO, Vec3.Y), "vpn");
    }

    private static Vec3 after(View view, String name, Vec3 point) {
        int index = view.steps().stream().map(Step::name).toList().indexOf(name);
        return Step.product(view.steps().subList(0, index + 1)).transformPoint(point);
    }

    private static Vec3 vector(String text) {
        double[] v =
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new Vec3(v[0], v[1], v[2]);
    }
}
