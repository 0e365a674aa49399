package org.example.lenses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.EffectContract;
import dev.mirante.testkit.ShadingContract;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LooksTest {
    private static final View VIEW = View.of(Pose.IDENTITY, Ortho.ofHeight(1, -2, 2), Viewport.of(2, 2));

    @TestFactory
    Stream<DynamicTest> goochKeepsTheContract() {
        return ShadingContract.tests("gooch");
    }

    @TestFactory
    Stream<DynamicTest> vignetteKeepsTheContract() {
        return EffectContract.tests("vignette");
    }

    @Test
    void aLampSixtyDegreesOffGivesThreeQuartersOfTheWarmTone() {
        Scene wall = Scene.of(Node.of(Shapes.box(2, 2, 2), Material.blinnPhong(Color.BLACK)));
        try (Mirante engine = Mirante.create()) {
            Spec spec = Spec.parse("gooch cool=#0000ff warm=#ff0000");
            RenderOptions options = RenderOptions.DEFAULT
                    .withShading(engine.plugins().create(ShadingPlugin.class, spec, ShadingPlugin::create))
                    .withLights(List.of(Light.directional(new Vec3(Math.sqrt(3), 0, -1))));

            assertFirstPixel(engine.render(wall, VIEW, options, Frame.Output.LINEAR), 0.75f, 0, 0.25f);
        }
    }

    @Test
    void halfWayToACornerAQuarterOfTheStrengthIsLost() {
        try (Mirante engine = Mirante.create()) {
            Spec spec = Spec.parse("vignette strength=0.8");
            RenderOptions options = RenderOptions.DEFAULT
                    .withBackground(Color.WHITE)
                    .withEffect(engine.plugins().create(EffectPlugin.class, spec, EffectPlugin::create));

            assertFirstPixel(engine.render(new Scene(), VIEW, options, Frame.Output.LINEAR), 0.8f, 0.8f, 0.8f);
        }
    }

    private static void assertFirstPixel(Frame frame, float... rgb) {
        assertThat(frame.linear()).startsWith(rgb, within(1e-4f));
    }
}
