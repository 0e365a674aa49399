package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.pixel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShakeTest {
    private static final View STILL = View.of(LookAt.of(Vec3.Z.times(9), Vec3.ZERO), Ortho.ofHeight(5, 0, 20), PANE);

    @ParameterizedTest
    @MethodSource("dev.mirante.camera.rig.RigChecks#everyKind")
    void underAnyProjectionThePictureShiftsByUpToItsShareOfTheHeight(View view) {
        Shake shake = new Shake(Rig.of(view), 3).setNoise(0.02, 2);
        Vec3 seen = view.pose().toWorld(Sight.of(view).pointAt(PANE.center(), 13));
        double most = 0;
        for (int i = 0; i < 200; i++) {
            View shaken = shake.advance(0.05, PANE);
            most = Math.max(most, pixel(shaken, seen).distanceTo(PANE.center()) / PANE.height());
            if (!view.isParallel()) {
                assertThat(shaken.pose().position().distanceTo(view.pose().position()))
                        .isLessThan(1e-9);
            }
        }
        assertThat(most).isBetween(0.01, 0.02 * Math.sqrt(2));
    }

    @Test
    void aSeedGivesOneShakeAtAnyFrameRate() {
        IntFunction<Pose> seeded = rate -> afterOneSecond(7, rate);
        assertThat(RigChecks.gap(RigChecks.sameAtEveryRate(seeded), afterOneSecond(8, 30)))
                .isGreaterThan(1e-3);
    }

    private static Pose afterOneSecond(long seed, int rate) {
        Shake shake = new Shake(Rig.of(STILL), seed).setNoise(0.02, 2);
        shake.impulse(0.1, 3);
        for (int i = 0; i < rate; i++) {
            shake.advance(1.0 / rate, PANE);
        }
        return shake.advance(0, PANE).pose();
    }

    @Test
    void anImpulseFadesWithDistanceAndEndsExactly() {
        assertThat(jolt(5)).isPositive().isCloseTo(jolt(0) / 4, within(1e-9));
        assertThat(jolt(10)).isZero();
        Shake shake = new Shake(Rig.of(STILL), 1);
        shake.impulse(0.1, 1);
        assertThat(shake.advance(0.99, PANE)
                        .pose()
                        .position()
                        .distanceTo(STILL.pose().position()))
                .isBetween(1e-9, 1e-4);
        assertThat(shake.advance(0.02, PANE)).isSameAs(STILL);
        assertThat(shake.isMoving()).isFalse();
    }

    private static double jolt(double distance) {
        Shake shake = new Shake(Rig.of(STILL), 1);
        shake.impulse(0.1, 1, Vec3.X.times(distance), 10);
        return shake.advance(0.1, PANE)
                .pose()
                .position()
                .distanceTo(STILL.pose().position());
    }

    @Test
    void theRigBeneathGoesAsIfThereWereNoShake() {
        Vec3[] target = {Vec3.ZERO};
        Rig calm = Composer.moving(Rig.of(STILL), () -> target[0]).setDeadZone(0.1, 0.1);
        Rig beneath = Composer.moving(Rig.of(STILL), () -> target[0]).setDeadZone(0.1, 0.1);
        Shake shake = new Shake(beneath, 1).setNoise(0.2, 5);
        for (int i = 0; i < 50; i++) {
            target[0] = Vec3.X.times(Math.sin(i / 9.0));
            assertThat(shake.advance(0.02, PANE)).isNotEqualTo(calm.advance(0.02, PANE));
        }
        assertThat(beneath.advance(0, PANE)).isEqualTo(calm.advance(0, PANE));
    }
}
