package dev.mirante.core.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkerTest {
    private static final double HEIGHT = 1.8;
    private static final double RADIUS = 0.18 * HEIGHT;

    private final Scene scene = Scene.of(Node.of(Shapes.plane(100, 100), Material.DEFAULT));
    private final Walker walker = new Walker(SceneQuery.of(scene), Vec3.ZERO, HEIGHT);

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 200})
    void itFallsAsGalileoSaysAtAnyFrameRateAndStopsAtTheFloor(int frames) {
        walker.setPosition(new Vec3(0, 10, 0));
        walk(Vec3.ZERO, 1, frames);
        assertThat(walker.position().y()).isCloseTo(10 - 9.81 / 2, within(1e-9));
        walk(Vec3.ZERO, 9, frames);
        assertThat(walker.position().y()).isCloseTo(0, within(1e-9));
        assertThat(walker.isStanding()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void itSlidesAlongAThinWall(int frames) {
        block(2, 0, 2.001, 3);
        walk(new Vec3(30, 0, 4), 1, frames);
        assertThat(walker.position().distanceTo(new Vec3(2 - RADIUS, 0, 4))).isLessThan(0.01);
    }

    @Test
    void itClimbsStairsAndComesDownThemWithoutLeavingTheFloor() {
        for (int i = 0; i < 10; i++) {
            block(1 + 0.28 * i, 0, 9, 0.18 * (i + 1));
        }
        walk(new Vec3(6, 0, 0), 2, 50);
        assertThat(walker.position().distanceTo(new Vec3(6, 1.8, 0))).isLessThan(1e-5);
        for (int i = 0; i < 50; i++) {
            walker.walk(new Vec3(-0.12, 0, 0), 0.04);
            assertThat(walker.isStanding()).isTrue();
        }
        assertThat(walker.position().length()).isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.8, false", "0, 0.4, true", "1.5, 3, false", "1.9, 3, true"})
    void itPassesOverAKerbAndUnderALintelButNotATableOrABeam(double bottom, double top, boolean passes) {
        block(2, bottom, 3, top);
        walk(new Vec3(5, 0, 0), 2, 60);
        assertThat(walker.position().x()).matches(x -> passes ? x > 4.99 : x < 2);
    }

    @ParameterizedTest
    @CsvSource({"30, true", "50, true", "75, false"})
    void itClimbsAHillButNotACliff(double degrees, boolean climbs) {
        scene.add(Node.of(Shapes.plane(40, 40), Material.DEFAULT)
                .setTransform(
                        Transforms.translation(1, 0, 0).times(Transforms.rotation(Vec3.Z, Angle.degrees(degrees)))));
        walk(new Vec3(4, 0, 0), 2, 60);
        double expected = climbs ? 3 * Math.tan(Math.toRadians(degrees)) : 0;
        assertThat(walker.position().y()).isCloseTo(expected, within(0.05));
    }

    @Test
    void aJumpRisesAsFarAsItWasToldUnlessACeilingStopsIt() {
        assertThat(highestOfJump()).isCloseTo(1, within(1e-3));
        block(-5, 2.2, 5, 3);
        assertThat(highestOfJump()).isCloseTo(0.4, within(0.1));
    }

    @Test
    void noWalkGetsOutOfARoundRoom() {
        scene.add(Node.of(Shapes.cylinder(3, 20, 7), Material.DEFAULT));
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            walker.jump(random.nextInt(20) == 0 ? 1 : 0);
            walker.walk(new Vec3(random.nextGaussian(), 0, random.nextGaussian()), random.nextDouble(0.004, 0.05));
            assertThat(Math.hypot(walker.position().x(), walker.position().z())).isLessThan(3 - RADIUS);
            assertThat(walker.position().y()).isGreaterThan(-1e-6);
        }
    }

    @Test
    void theGroundCatchesItUnderAnyUp() {
        Walker lost = new Walker(SceneQuery.of(new Scene()), new Vec3(1, 2, 3), HEIGHT)
                .setUp(Vec3.Z)
                .setGround(-4);
        lost.walk(new Vec3(0, 1, 50), 10);
        assertThat(lost.position().distanceTo(new Vec3(1, 3, -4))).isLessThan(1e-9);
    }

    private double highestOfJump() {
        walker.walk(Vec3.ZERO, 0.01);
        walker.jump(1);
        double highest = 0;
        while (!walker.isStanding()) {
            walker.walk(Vec3.ZERO, 0.01);
            highest = Math.max(highest, walker.position().y());
        }
        return highest;
    }

    private void block(double left, double bottom, double right, double top) {
        scene.add(Node.of(Shapes.box(right - left, top - bottom, 50), Material.DEFAULT)
                .setPosition((left + right) / 2, (bottom + top) / 2, 0));
    }

    private void walk(Vec3 way, double seconds, int frames) {
        for (int i = 0; i < frames; i++) {
            walker.walk(way.times(1.0 / frames), seconds / frames);
        }
    }
}
