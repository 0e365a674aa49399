package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.math.Angle.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.PanTilt;
import dev.mirante.math.Vec3;
import org.junit.jupiter.api.Test;

class PanTiltRigTest {
    private final PanTilt camera = PanTilt.at(new Vec3(1, 2, 3)).withOffset(new Vec3(0.03, 0.02, 0.02));

    @Test
    void eachJointTurnsAtItsOwnRateWhateverTheFrameRate() {
        var pose = RigChecks.sameAtEveryRate(rate -> {
            PanTiltRig rig = new PanTiltRig(camera).setRates(degrees(40), degrees(30));
            rig.moveTo(degrees(100), degrees(110));
            for (int frame = 0; frame < rate; frame++) {
                rig.update(1.0 / rate);
            }
            return rig.view(PANE).pose();
        });
        assertThat(RigChecks.gap(
                        pose, camera.withAngles(degrees(40), degrees(110)).pose()))
                .isLessThan(1e-9);
    }

    @Test
    void aTenSecondPauseEndsAimedAtThePointWithEitherUp() {
        for (Vec3 up : new Vec3[] {Vec3.Z, Vec3.Y}) {
            PanTiltRig rig = new PanTiltRig(camera).setUp(up);
            rig.aimAt(new Vec3(-4, 1, 0));
            rig.update(10);
            assertThat(RigChecks.pixel(rig.view(PANE), new Vec3(-4, 1, 0)).distanceTo(PANE.center()))
                    .isLessThan(1e-6);
            assertThat(rig.view(PANE).pose().right().dot(up)).isCloseTo(0, within(1e-9));
            assertThat(rig.isMoving()).isFalse();
        }
    }

    @Test
    void aJoystickStopsAtTheLimits() {
        PanTiltRig rig = new PanTiltRig(camera).setPanLimits(degrees(-60), degrees(60));
        rig.drive(-0.5, 1);
        rig.update(1);
        assertThat(rig.joints().pan().inDegrees()).isEqualTo(-45);
        rig.update(10);
        assertThat(rig.joints()).isEqualTo(camera.withAngles(degrees(-60), degrees(180)));
    }

    @Test
    void panTakesTheShortWayUnlessALimitIsInIt() {
        PanTiltRig endless = new PanTiltRig(camera.withAngles(degrees(160), degrees(90)));
        PanTiltRig limited = new PanTiltRig(endless.joints()).setPanLimits(degrees(-170), degrees(170));
        for (PanTiltRig rig : new PanTiltRig[] {endless, limited}) {
            rig.moveTo(degrees(-160), degrees(90));
            rig.update(10);
        }
        assertThat(endless.joints().pan().inDegrees()).isEqualTo(200);
        assertThat(limited.joints().pan().inDegrees()).isEqualTo(-160);
    }
}
