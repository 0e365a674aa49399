package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GroupRigTest {
    private static final String EVERY_KIND = "dev.mirante.camera.rig.RigChecks#everyKind";
    private static final View FRONT = View.of(LookAt.of(Vec3.Z.times(20), Vec3.ZERO), Sight.USUAL_LENS, PANE);

    private Vec3 runner = new Vec3(4, 1, 0);
    private final Group group = new Group();
    private final Group.Member second = group.add(() -> runner, 1, 1);

    GroupRigTest() {
        group.add(() -> Vec3.ZERO, 1, 3);
    }

    @ParameterizedTest
    @MethodSource(EVERY_KIND)
    void theWeightedCentreIsInTheMiddleAndEveryMemberIsWithinTheMargin(View base) {
        View moved = GroupRig.byDistance(Rig.of(base), group).advance(0, PANE);
        View zoomed = GroupRig.byLens(Rig.of(base), group).advance(0, PANE);
        for (View view : List.of(moved, zoomed)) {
            assertThat(place(view, runner.times(0.25)).distanceTo(new Vec2(0.5, 0.5)))
                    .isLessThan(1e-6);
            assertThat(reach(view)).isLessThanOrEqualTo(0.8);
        }
        assertThat(reach(zoomed)).as("the lens is no wider than it need be").isGreaterThan(0.55);
        assertThat(zoomed.pose().position()).isEqualTo(base.pose().position());
        assertThat(moved.pose().back().distanceTo(base.pose().back())).isLessThan(1e-9);
    }

    @Test
    void oneSphereFillsThePictureAtItsRadiusOverTheSineOfHalfTheField() {
        group.remove(second);
        View view = GroupRig.byDistance(Rig.of(FRONT), group).setMargin(0).advance(0, PANE);
        assertThat(view.pose().position().z()).isBetween(2.0, 2.04);
    }

    @Test
    void aMemberThatBoltsStaysInThePictureDespiteTheLagUntilALimitIsReached() {
        GroupRig rig = GroupRig.byDistance(Rig.of(FRONT), group).setHalfLife(5).setDistanceLimits(1, 60);
        for (int i = 0; i < 30; i++) {
            runner = runner.plus(Vec3.X);
            assertThat(reach(rig.advance(0.02, PANE))).isLessThanOrEqualTo(1);
        }
        runner = Vec3.X.times(500);
        assertThat(rig.advance(0.02, PANE).pose().position().z()).isCloseTo(60, within(1e-4));
    }

    @Test
    void aWeightThatRunsToNothingTakesItsMemberOutWithNoJump() {
        runner = Vec3.X.times(9);
        GroupRig rig = GroupRig.byDistance(Rig.of(FRONT), group).setHalfLife(0);
        Vec3 before = rig.advance(0, PANE).pose().position();
        for (int percent = 99; percent >= 0; percent--) {
            second.setWeight(percent / 100.0);
            Vec3 eye = rig.advance(0.01, PANE).pose().position();
            assertThat(eye.distanceTo(before)).isLessThan(0.3);
            before = eye;
        }
        assertThat(before.x()).isZero();
    }

    @Test
    void anEmptyGroupShowsTheOtherRig() {
        assertThat(GroupRig.byLens(Rig.of(FRONT), new Group()).advance(1, PANE)).isEqualTo(FRONT);
    }

    /** Returns how far the members' surfaces reach from the middle, where the viewport's edge is 1. */
    private double reach(View view) {
        Random random = new Random(1);
        double reach = 0;
        for (int i = 0; i < 400; i++) {
            Vec3 outward = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalized();
            Vec2 ndc = PANE.toNdc(RigChecks.pixel(view, outward.plus(i % 2 == 0 ? runner : Vec3.ZERO)));
            reach = Math.max(reach, Math.max(Math.abs(ndc.x()), Math.abs(ndc.y())));
        }
        return reach;
    }
}
