package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.place;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComposerTest {
    private static final String EVERY_KIND = "dev.mirante.camera.rig.RigChecks#everyKind";
    private static final Vec2 PLACE = new Vec2(0.4, 0.6);

    private Vec3 target = Vec3.ZERO;

    private List<Composer> both(View view) {
        target = new Vec3(1, 0, -1);
        return List.of(
                Composer.moving(Rig.of(view), () -> target).setPlace(0.4, 0.6),
                Composer.turning(Rig.of(view), () -> target).setPlace(0.4, 0.6));
    }

    @ParameterizedTest
    @MethodSource(EVERY_KIND)
    void movingKeepsTheDirectionAndTurningKeepsTheEyeAndTheHorizon(View view) {
        List<View> views = both(view).stream().map(rig -> rig.advance(0, PANE)).toList();
        views.forEach(each -> assertThat(place(each, target).distanceTo(PLACE)).isLessThan(1e-9));
        assertThat(views.get(0).pose().back().distanceTo(view.pose().back())).isLessThan(1e-9);
        assertThat(views.get(0).distanceTo(target)).isCloseTo(13, within(1e-9));
        assertThat(views.get(1).pose().position()).isEqualTo(view.pose().position());
        assertThat(views.get(1).pose().right().y()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource(EVERY_KIND)
    void inTheDeadZoneThePictureStandsAndOutsideItTheTargetIsBroughtBackToItsEdge(View view) {
        for (Composer rig : both(view)) {
            target = Vec3.ZERO;
            View first = rig.setDeadZone(0.2, 0.2).advance(0, PANE);
            target = beside(first, 0.07);
            assertThat(place(rig.advance(5, PANE), Vec3.ZERO).distanceTo(PLACE)).isLessThan(0.005);
            target = beside(first, 0.25);
            assertThat(place(rig.advance(0.02, PANE), target).x()).isBetween(0.6, 0.65);
            rig.advance(20, PANE);
            assertThat(place(rig.advance(20, PANE), target).x()).isCloseTo(0.5, within(1e-6));
            assertThat(rig.isMoving()).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource(EVERY_KIND)
    void howeverTheTargetDartsItNeverLeavesTheSoftZone(View view) {
        Random random = new Random(1);
        for (Composer rig : both(view)) {
            rig.setSoftZone(0.3, 0.2).setHalfLife(2);
            for (int i = 0; i < 100; i++) {
                target = new Vec3(random.nextDouble(-6, 6), random.nextDouble(-2, 2), random.nextDouble(-30, 4));
                Vec2 off = place(rig.advance(random.nextDouble(0.004, 0.05), PANE), target)
                        .minus(PLACE);
                assertThat(Math.max(Math.abs(off.x()) / 0.15, Math.abs(off.y()) / 0.1))
                        .isLessThan(1 + 1e-6);
            }
        }
    }

    @Test
    void atASteadySpeedTheEyeLeadsByTheLookAheadLessTheLag() {
        View front = View.of(LookAt.of(Vec3.Z.times(9), Vec3.ZERO), Ortho.ofHeight(20, 0, 20), PANE);
        Composer rig =
                Composer.moving(Rig.of(front), () -> target).setHalfLife(0.1).setLookAhead(0.5);
        View view = rig.advance(0, PANE);
        for (int i = 0; i < 300; i++) {
            target = target.plus(Vec3.X.times(4 * 0.03));
            view = rig.advance(0.03, PANE);
        }
        assertThat(view.pose().position().x() - target.x()).isCloseTo(4 * (0.5 - 0.1 / Math.log(2)), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, -0.2})
    void aTargetThatPassesStraightBeneathFlipsNothing(double miss) {
        View above = View.of(LookAt.of(new Vec3(miss, 5, 0), new Vec3(0, 0, -6)), Sight.USUAL_LENS, PANE);
        target = new Vec3(0, 0, -6);
        Composer rig = Composer.turning(Rig.of(above), () -> target).setHalfLife(0);
        View before = rig.advance(0, PANE);
        Random random = new Random(2);
        while (target.z() < 9) {
            double seconds = random.nextDouble(0.004, 0.05);
            target = target.plus(Vec3.Z.times(4 * seconds));
            View view = rig.advance(seconds, PANE);
            Angle turn = before.pose()
                    .orientation()
                    .inverse()
                    .times(view.pose().orientation())
                    .angle();
            assertThat(turn.inDegrees()).isLessThan(300 * seconds);
            assertThat(place(view, target).distanceTo(new Vec2(0.5, 0.5))).isLessThan(1e-6);
            before = view;
        }
        assertThat(before.pose().right().distanceTo(Vec3.X.negated())).isLessThan(0.05);
    }

    @Test
    void aTargetAtTheEyeOrStraightBehindItIsNoError() {
        View view = View.of(Pose.IDENTITY, Sight.USUAL_LENS, PANE);
        for (Composer rig : both(view)) {
            for (Vec3 point : List.of(Vec3.ZERO, Vec3.Z.negated(), Vec3.ZERO, Vec3.Z.times(50))) {
                target = point;
                rig.advance(0.02, PANE);
            }
            assertThat(rig.advance(30, PANE).sees(target)).isTrue();
        }
    }

    /** Returns the point as far away as the origin that lands some way to the right of the place. */
    private static Vec3 beside(View view, double share) {
        Vec2 pixel = RigChecks.pixel(view, Vec3.ZERO).plus(new Vec2(share * PANE.width(), 0));
        return view.unproject(pixel, view.project(Vec3.ZERO).orElseThrow().depth());
    }
}
