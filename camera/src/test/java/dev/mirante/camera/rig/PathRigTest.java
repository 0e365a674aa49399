package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathRigTest {
    private static final CameraPath LINE = CameraPath.builder()
            .add(2, key(0, 0))
            .add(2.5, key(7, 0))
            .add(9, key(10, 0))
            .build();
    private static final CameraPath LOOP = CameraPath.builder()
            .add(0, key(8, 0))
            .add(1, key(0, 8))
            .add(2, key(-8, 0))
            .add(4, key(0, -8))
            .buildLoop(5);

    private Vec3 target = Vec3.ZERO;

    @Test
    void byTimeItKeepsTheKeysTimesEndsAndStartsAgain() {
        PathRig rig = PathRig.byTime(LINE);
        assertThat(rig.advance(0.5, PANE)).isEqualTo(key(7, 0));
        assertThat(rig.hasEnded()).isFalse();
        assertThat(rig.advance(7, PANE)).isEqualTo(key(10, 0));
        assertThat(rig.hasEnded()).isTrue();
        rig.restart();
        assertThat(rig.advance(0, PANE)).isEqualTo(key(0, 0));
    }

    @Test
    void atASpeedEveryStepIsAlikeWhateverTheKeysTimes() {
        PathRig straight = PathRig.atSpeed(LINE, 2);
        for (int i = 1; i <= 260; i++) {
            assertThat(eye(straight.advance(0.02, PANE)).x()).isCloseTo(Math.min(10, 0.04 * i), within(1e-6));
        }
        PathRig round = PathRig.atSpeed(LOOP, 10);
        Vec3 before = eye(round.advance(0, PANE));
        for (int i = 0; i < 600; i++) {
            Vec3 eye = eye(round.advance(0.01, PANE));
            assertThat(eye.distanceTo(before)).isCloseTo(0.1, within(0.001));
            before = eye;
        }
        assertThat(round.hasEnded()).isFalse();
    }

    @Test
    void aLoopRepeatsAndPassesItsFirstKeyAtTheSpeedOfItsNeighbours() {
        assertThat(eye(LOOP.at(-3.3)).distanceTo(eye(LOOP.at(51.7)))).isLessThan(1e-9);
        for (double seconds : new double[] {-1e-6, 1e-6}) {
            Vec3 velocity = eye(LOOP.at(5 + seconds)).minus(eye(LOOP.at(5))).times(1 / seconds);
            assertThat(velocity.distanceTo(Vec3.Z.times(8))).isLessThan(1e-3);
        }
    }

    @Test
    void itStaysAbreastOfATargetAndTakesTheShortWayRoundALoop() {
        target = new Vec3(4, 0, -6);
        assertThat(eye(PathRig.nearestTo(LINE, () -> target, 5).advance(0, PANE))
                        .x())
                .isCloseTo(4, within(1e-6));

        PathRig rig = PathRig.nearestTo(LOOP, () -> target, 5);
        Vec3 before = eye(rig.advance(0, PANE));
        target = new Vec3(0, 2, 20);
        for (int i = 0; i < 200; i++) {
            Vec3 eye = eye(rig.advance(0.05, PANE));
            assertThat(eye.distanceTo(before)).isLessThan(5.01 * 0.05);
            assertThat(eye.x()).isGreaterThan(-0.1);
            before = eye;
        }
        assertThat(before.distanceTo(eye(key(0, 8)))).isLessThan(0.1);
        assertThat(rig.isMoving()).isFalse();
    }

    @Test
    void aMixedLensIsNotStretchedInAnotherViewport() {
        CameraPath zoom = CameraPath.builder()
                .add(0, key(0, 0))
                .add(1, key(3, 0).withProjection(Perspective.of(Angle.degrees(20), 0.1, 99)))
                .build();
        Mat4 lens = PathRig.byTime(zoom).advance(0.5, Viewport.of(900, 300)).clipFromEye();
        assertThat(lens.get(1, 1) / lens.get(0, 0)).isCloseTo(3, within(1e-9));
    }

    @Test
    void aTurnOnTheSpotHasNoSpeedButASingleKeyIsAtRest() {
        View turned = key(0, 0).withCamera(LookAt.of(eye(key(0, 0)), Vec3.X));
        CameraPath pan = CameraPath.builder().add(0, key(0, 0)).add(1, turned).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PathRig.atSpeed(pan, 1))
                .withMessageContaining("on the spot");
        CameraPath.Builder one = CameraPath.builder().add(0, turned);
        for (CameraPath still : List.of(one.build(), one.buildLoop(1))) {
            assertThat(PathRig.atSpeed(still, 1).advance(2.5, PANE).pose()).isEqualTo(turned.pose());
            assertThat(PathRig.nearestTo(still, () -> target, 1)
                            .advance(1, PANE)
                            .pose())
                    .isEqualTo(turned.pose());
        }
    }

    private static View key(double x, double z) {
        return View.of(LookAt.of(new Vec3(x, 2, z), new Vec3(1, 0, -1)), Sight.USUAL_LENS, PANE);
    }

    private static Vec3 eye(View view) {
        return view.pose().position();
    }
}
