package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each effect does something under every kind of projection, and the same on both backends. */
class EffectsAlikeTest {
    static Stream<Effect> effects() {
        return Stream.of(
                AmbientOcclusion.FITTED,
                new Bloom(0.5, 0.5, 0.1),
                DepthOfField.FITTED.withFocus(3).withFNumber(0.1).withSensorHeight(0.1),
                new Fog(0.1, Color.gray(0.2)),
                Outline.DEFAULT);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void withFourSamples(Effect effect) {
        Scene scene = CastShadows.stillLife(Vec3.ZERO, 1);
        RenderOptions plain = Engines.BARE
                .withSamples(4)
                .withLights(List.of(Light.ambient().withIntensity(0.4), Light.directional(new Vec3(1, -1, -1))));
        for (Projections projection : List.of(Projections.PERSPECTIVE, Projections.OBLIQUE, Projections.FISHEYE)) {
            View view = projection.view().withViewport(Viewport.of(96, 72));
            Shot software = Engines.SOFTWARE.shoot(scene, view, plain.withEffect(effect));
            assertThat(software.shareUnlike(Engines.SOFTWARE.shoot(scene, view, plain), 0.02))
                    .as("changed under %s", projection)
                    .isGreaterThan(0.005);
            assertThat(software.shareUnlike(Engines.OPENGL.shoot(scene, view, plain.withEffect(effect)), 0.03))
                    .as("unlike under %s", projection)
                    .isLessThan(0.02);
        }
    }
}
