package dev.mirante.effects;

import static dev.mirante.effects.CastShadows.CHALK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Vec3;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AmbientOcclusionTest {
    private static final RenderOptions AMBIENT = Engines.BARE.withLights(List.of(Light.ambient()));
    private static final AmbientOcclusion OCCLUSION = AmbientOcclusion.FITTED.withRadius(0.8);
    private static final View VIEW = Projections.PERSPECTIVE.view();

    private static double shareChanged(Engines engine, Scene scene, View view, RenderOptions options) {
        return engine.shoot(scene, view, options.withEffect(OCCLUSION))
                .shareUnlike(engine.shoot(scene, view, options), 0.02);
    }

    @ParameterizedTest
    @EnumSource(Projections.class)
    void aFlatFloorStaysAsItIs(Projections projection) {
        Scene floor = Scene.of(Node.of(Shapes.plane(8, 8), CHALK));
        for (Engines engine : Engines.values()) {
            assertThat(shareChanged(engine, floor, projection.view(), AMBIENT))
                    .as("on %s", engine)
                    .isLessThan(0.001);
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void aBoxLeavesNoHaloOnWhatIsFarBehindIt(Engines engine) {
        Scene scene = Scene.of(
                Node.of(Shapes.plane(40, 40), CHALK).setPosition(0, -4, 0), Node.of(Shapes.box(1, 1, 1), CHALK));
        assertThat(shareChanged(engine, scene, VIEW, AMBIENT)).isLessThan(0.001);
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void aCornerLosesIndirectLightAndNoOther(Engines engine) {
        Scene corner = Scene.of(
                Node.of(Shapes.plane(8, 8), CHALK),
                Node.of(Shapes.box(6, 4, 1), CHALK.withBaseColor(Color.gray(0.1)))
                        .setPosition(0, 2, -0.5));
        Shot shot = engine.shoot(corner, VIEW, AMBIENT.withEffect(OCCLUSION));
        // A wall hides half the sky from its foot, and a dark one sends little back.
        for (double x = -1; x <= 1; x += 0.1) {
            assertThat(shot.green(Shot.placeOf(new Vec3(x, 0, 0.1), VIEW))).isBetween(0.5, 0.87);
        }
        RenderOptions sunlit = Engines.BARE.withLights(List.of(Light.directional(new Vec3(0, -1, -1))));
        assertThat(shareChanged(engine, corner, VIEW, sunlit)).isZero();
    }
}
