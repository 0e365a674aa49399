package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BloomTest {
    private static final View VIEW = View.of(Pose.IDENTITY, Ortho.ofHeight(101, 0, 100), Viewport.of(135, 101));

    private static Scene bulb(double brightness) {
        return Scene.of(Node.of(Shapes.box(5, 5, 5), Material.unlit(Color.gray(brightness)))
                .setPosition(0, 0, -50));
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.1", "1, 0.3", "0.5, 0"})
    void lightIsMovedAndNotMade(double strength, double radius) {
        for (Engines engine : Engines.values()) {
            Shot shot = engine.shoot(bulb(21), VIEW, Engines.BARE.withEffect(new Bloom(strength, 1, radius)));
            assertThat(shot.totalGreen()).isCloseTo(25 * 21, withinPercentage(1));
            double total = shot.totalGreen();
            Vec2 center = shot.pixels().stream()
                    .map(pixel -> pixel.times(shot.green(pixel) / total))
                    .reduce(new Vec2(0, 0), Vec2::plus);
            assertThat(center.distanceTo(VIEW.viewport().center())).isLessThan(0.2);
            assertThat(shot.green(center.plus(new Vec2(3 + 40 * radius, 0)))).isGreaterThan(0.003);
            assertThat(shot.green(center.plus(new Vec2(8 + 150 * radius, 0)))).isLessThan(0.003);
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void aPictureNoBrighterThanWhiteStaysAsItIs(Engines engine) {
        Shot plain = engine.shoot(bulb(1), VIEW, Engines.BARE);
        assertThat(engine.shoot(bulb(1), VIEW, Engines.BARE.withEffect(Bloom.DEFAULT))
                        .shareUnlike(plain, 1e-6))
                .isZero();
    }
}
