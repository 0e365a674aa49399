package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.BOX;
import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.gap;
import static dev.mirante.camera.rig.RigChecks.pixel;
import static dev.mirante.camera.rig.RigChecks.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Perspective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrbitRigTest {
    private static final Orbit START = Orbit.about(new Vec3(1, 2, 3), 10);
    private static final Vec2 CURSOR = new Vec2(500, 130);

    private static OrbitRig rig(Orbit camera) {
        return new OrbitRig(
                View.of(camera, Perspective.of(Angle.degrees(40), 1, 99), PANE), camera.target(), camera.up());
    }

    @Test
    void turntableAddsToAzimuthAndElevationWithEitherUp() {
        for (Orbit start : new Orbit[] {START, START.withUp(Vec3.Z)}) {
            OrbitRig rig = rig(start);
            rig.turn(Angle.degrees(70), Angle.degrees(25));
            rig.update(0);
            Orbit expected = start.withAzimuth(Angle.degrees(70)).withElevation(Angle.degrees(25));
            assertThat(gap(rig.view().pose(), expected.pose())).isLessThan(1e-9);
        }
    }

    @Test
    void turntableStopsAtThePoleAndComesStraightBack() {
        OrbitRig rig = rig(START);
        rig.turn(Angle.ZERO, Angle.degrees(400));
        rig.update(0);
        assertThat(rig.view().pose().back().distanceTo(Vec3.Y)).isLessThan(1e-9);
        rig.turn(Angle.ZERO, Angle.degrees(-90));
        rig.update(0);
        assertThat(gap(rig.view().pose(), START.pose())).isLessThan(1e-9);
    }

    @Test
    void oneDegreeStepsOverThePolesNeverJumpAndEndWhereTheyBegan() {
        OrbitRig rig = rig(START).setMode(OrbitRig.Mode.FREE);
        for (int step = 1; step <= 360; step++) {
            Pose before = rig.view().pose();
            rig.turn(Angle.ZERO, Angle.degrees(1));
            rig.update(0.01);
            Pose after = rig.view().pose();
            assertThat(before.up().angleTo(after.up()).inDegrees()).isCloseTo(1, within(1e-6));
            assertThat(gap(after, START.withElevation(Angle.degrees(step)).pose()))
                    .isLessThan(1e-9);
        }
        assertThat(gap(rig.view().pose(), START.pose())).isLessThan(1e-9);
    }

    @ParameterizedTest
    @EnumSource(OrbitRig.Mode.class)
    void frameRateDoesNotChangeThePose(OrbitRig.Mode mode) {
        Pose pose = RigChecks.sameAtEveryRate(rate -> {
            OrbitRig rig = rig(START).setMode(mode).setHalfLife(0.5);
            rig.turn(Angle.degrees(80), Angle.degrees(30));
            rig.pan(new Vec2(40, -20));
            rig.zoom(2, CURSOR);
            for (int frame = 0; frame < rate; frame++) {
                rig.update(1.0 / rate);
            }
            assertThat(rig.view().distanceTo(rig.target())).isCloseTo(5 + 5 / 4.0, within(1e-9));
            return rig.view().pose();
        });
        assertThat(gap(pose, START.pose())).isGreaterThan(1);
    }

    @Test
    void aTenSecondPauseEndsAtTheGoalAndAtRest() {
        OrbitRig rig = rig(START).setHalfLife(0.1);
        rig.turn(Angle.degrees(60), Angle.ZERO);
        assertThat(rig.isMoving()).isTrue();
        rig.update(10);
        assertThat(gap(rig.view().pose(), START.withAzimuth(Angle.degrees(60)).pose()))
                .isLessThan(1e-9);
        assertThat(rig.isMoving()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(NamedView.class)
    void zoomKeepsWhatIsUnderTheCursorAllTheWay(NamedView named) {
        View start = view(named);
        Vec3 anchor = underCursor(start, CURSOR);
        Vec3 beside = underCursor(start, CURSOR.plus(new Vec2(10, 0)));
        OrbitRig rig = new OrbitRig(start, BOX.center(), Vec3.Y).setHalfLife(0.1);
        rig.zoom(3, CURSOR);
        while (rig.isMoving()) {
            rig.update(0.05);
            assertThat(pixel(rig.view(), anchor).distanceTo(CURSOR)).isLessThan(1e-6);
        }
        assertThat(pixel(rig.view(), beside).distanceTo(CURSOR)).isCloseTo(30, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(NamedView.class)
    void panMovesTheTargetWithThePointer(NamedView named) {
        OrbitRig rig = new OrbitRig(view(named), BOX.center(), Vec3.Y);
        Vec2 expected = pixel(rig.view(), BOX.center()).plus(new Vec2(35, -12));
        rig.pan(new Vec2(35, -12));
        rig.update(0);
        assertThat(pixel(rig.view(), BOX.center()).distanceTo(expected)).isLessThan(1e-6);
    }

    @Test
    void zoomThroughACurvedLensKeepsTheCursorsRay() {
        View start = View.of(START, new Equirectangular(0.1, 99), PANE);
        Vec3 anchor = start.rayThrough(CURSOR).at(50);
        OrbitRig rig = new OrbitRig(start, START.target(), Vec3.Y);
        rig.zoom(2, CURSOR);
        rig.update(0);
        assertThat(pixel(rig.view(), anchor).distanceTo(CURSOR)).isLessThan(1e-6);
        assertThat(rig.view().pose().position().distanceTo(START.pose().position()))
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void zoomStopsAtItsLimits() {
        OrbitRig rig = rig(START).setZoomLimits(0.5, 4);
        rig.zoom(1000, PANE.center());
        rig.update(0);
        assertThat(rig.view().distanceTo(START.target())).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void timeMayNotRunBackwards() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rig(START).update(-1))
                .withMessageContaining("seconds");
    }

    private static Vec3 underCursor(View view, Vec2 cursor) {
        Ray ray = view.rayThrough(cursor);
        return ray.at(
                ray.intersect(Plane.through(BOX.center(), view.pose().back())).orElseThrow());
    }
}
