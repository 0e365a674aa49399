package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.gap;
import static dev.mirante.camera.rig.RigChecks.sameAtEveryRate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Fps;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import org.junit.jupiter.api.Test;

class SteeredRigsTest {
    private static final Steering AHEAD = Steering.NONE.withMove(0, 0, 1);

    @Test
    void walkingWhileTurningDrawsACircleAtEveryRate() {
        Pose pose = sameAtEveryRate(rate -> {
            FirstPersonRig rig = new FirstPersonRig(Fps.at(Vec3.ZERO, 2).withPitch(Angle.degrees(40)), Math.PI);
            for (int frame = 0; frame < rate; frame++) {
                rig.update(AHEAD.withTurn(Angle.degrees(90), Angle.ZERO), 1.0 / rate);
            }
            return rig.camera().pose();
        });
        assertThat(pose.position().distanceTo(new Vec3(-2, 2, -2))).isLessThan(1e-9);
    }

    @Test
    void flyingWithInertiaIsTheSameAtEveryRate() {
        Steering steering = Steering.NONE
                .withMove(1, 0.5, 1)
                .withTurn(Angle.degrees(70), Angle.degrees(40))
                .withRoll(Angle.degrees(25));
        for (boolean free : new boolean[] {true, false}) {
            Pose pose = sameAtEveryRate(rate -> {
                FlyRig rig = free ? FlyRig.free(Pose.IDENTITY, 5) : FlyRig.level(Pose.IDENTITY, 5, Vec3.Y);
                rig.setHalfLife(0.1);
                for (int frame = 0; frame < rate; frame++) {
                    rig.update(steering, 1.0 / rate);
                }
                return rig.camera();
            });
            assertThat(Math.abs(pose.right().y()) > 1e-9).as("banks").isEqualTo(free);
        }
    }

    @Test
    void aTenSecondPauseCoastsNoFartherThanShortFramesWould() {
        FlyRig rig = FlyRig.free(Pose.IDENTITY, 4);
        rig.update(AHEAD, 1);
        rig.setHalfLife(0.25).update(Steering.NONE, 10);
        assertThat(rig.camera().position().z()).isCloseTo(-4 - 4 * 0.25 / Math.log(2), within(1e-8));
        assertThat(rig.isMoving()).isFalse();
    }

    @Test
    void aFreeFlierLoopsOverThePolesAndEndsWhereItBegan() {
        FlyRig rig = FlyRig.free(Pose.IDENTITY, 1);
        for (int step = 1; step <= 360; step++) {
            rig.look(Angle.ZERO, Angle.degrees(1));
            Angle pitch = Angle.degrees(step);
            assertThat(rig.camera().forward().distanceTo(new Vec3(0, pitch.sin(), -pitch.cos())))
                    .isLessThan(1e-9);
        }
        assertThat(gap(rig.camera(), Pose.IDENTITY)).isLessThan(1e-9);
    }

    @Test
    void aWalkerLooksNoHigherThanStraightUpAndGoesNoFasterDiagonally() {
        FirstPersonRig rig = new FirstPersonRig(Fps.at(Vec3.ZERO, 0).withUp(Vec3.Z), 3);
        rig.look(Angle.ZERO, Angle.degrees(200));
        rig.update(Steering.NONE.withMove(1, 0, 1), 1);
        assertThat(rig.camera().pose().forward().distanceTo(Vec3.Z)).isLessThan(1e-9);
        assertThat(rig.camera().position().distanceTo(new Vec3(1, 1, 0).times(3 / Math.sqrt(2))))
                .isLessThan(1e-9);
    }

    @Test
    void aWalkerCanTakeOverAnyUprightPose() {
        for (Vec3 up : new Vec3[] {Vec3.Y, Vec3.Z}) {
            for (Vec3 target : new Vec3[] {new Vec3(3, -1, 2), up.negated()}) {
                Pose pose = new LookAt(Vec3.ZERO, target, up).pose();
                assertThat(gap(FirstPersonRig.at(pose, 1, up).camera().pose(), pose))
                        .isLessThan(1e-9);
            }
        }
    }
}
