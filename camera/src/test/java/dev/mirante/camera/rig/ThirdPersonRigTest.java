package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Plane;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThirdPersonRigTest {
    private static final Vec3 NORTH = Vec3.Z.negated();

    private Vec3 head = new Vec3(1, 1.6, 2);
    private final ThirdPersonRig rig = new ThirdPersonRig(() -> head, NORTH, 5);

    @Test
    void theMouseOrbitsAtOneArmLengthWithALevelHorizonAndStopsShortOfThePoles() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            rig.look(Angle.degrees(random.nextDouble(-90, 90)), Angle.degrees(random.nextDouble(-60, 60)));
            View view = rig.advance(0.02, PANE);
            assertThat(eye(view).distanceTo(head)).isCloseTo(5, within(1e-9));
            assertThat(view.pose().right().y()).isCloseTo(0, within(1e-9));
            assertThat(Math.toDegrees(Math.asin(view.pose().forward().y()))).isBetween(-80.001, 60.001);
            assertThat(RigChecks.pixel(view, head).distanceTo(PANE.center())).isLessThan(1e-6);
        }
    }

    @Test
    void aQuarterTurnToTheLeftLooksWestAlsoWithZUp() {
        rig.setPitch(Angle.ZERO).look(Angle.degrees(90), Angle.ZERO);
        assertThat(eye(rig.advance(0, PANE)).distanceTo(head.plus(Vec3.X.times(5))))
                .isLessThan(1e-9);
        ThirdPersonRig zUp = new ThirdPersonRig(() -> Vec3.ZERO, Vec3.Y, 2, Vec3.Z).setPitch(Angle.degrees(-30));
        zUp.look(Angle.degrees(90), Angle.ZERO);
        assertThat(zUp.heading().distanceTo(Vec3.X.negated())).isLessThan(1e-9);
        assertThat(eye(zUp.advance(0, PANE)).distanceTo(new Vec3(Math.sqrt(3), 0, 1)))
                .isLessThan(1e-9);
    }

    @Test
    void aZoomAndAChangeOfShoulderGlideToTheirGoals() {
        rig.setPitch(Angle.ZERO).setHalfLife(0.5).setArmLimits(3, 9).advance(0, PANE);
        rig.zoom(100);
        rig.setShoulder(1, 0.5);
        assertThat(eye(rig.advance(0.5, PANE)).distanceTo(head.plus(new Vec3(0.5, 0.25, 4))))
                .isLessThan(1e-9);
        assertThat(eye(rig.advance(60, PANE)).distanceTo(head.plus(new Vec3(1, 0.5, 3))))
                .isLessThan(1e-9);
        assertThat(rig.isMoving()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 179.9, 180, -179.9})
    void recenteringWaitsAndThenDriftsRoundWithNoFlip(double degrees) {
        Vec3 facing = Quaternion.about(Vec3.Y, Angle.degrees(degrees)).rotate(NORTH);
        rig.setRecentering(() -> facing, 1).advance(0.99, PANE);
        assertThat(rig.heading().distanceTo(NORTH)).isLessThan(1e-9);
        for (int i = 0; i < 600; i++) {
            Vec3 before = rig.heading();
            rig.advance(0.02, PANE);
            assertThat(rig.heading().angleTo(before).inDegrees()).isLessThan(120 * 0.02 + 1e-6);
        }
        assertThat(rig.heading().distanceTo(facing)).isLessThan(1e-4);
    }

    @Test
    void afterATeleportTheVeryNextFrameIsAtRestBehindThePlayer() {
        rig.setPitch(Angle.ZERO)
                .setObstacles(ray -> ray.intersect(Plane.of(1, 0, 0, -97)))
                .advance(1, PANE);
        head = new Vec3(100, 0, 0);
        rig.recenter(Vec3.X);
        rig.teleport();
        assertThat(eye(rig.advance(0.016, PANE)).distanceTo(new Vec3(97.3, 0, 0)))
                .isLessThan(1e-9);
        assertThat(rig.isMoving()).isFalse();
    }

    @Test
    void theArmIsHeldInAfterAnObstacleGoesAndThenEasesOut() {
        boolean[] there = {true};
        Plane wall = Plane.through(head.plus(Vec3.Z.times(2.3)), Vec3.Z);
        rig.setPitch(Angle.ZERO)
                .setSpring(0.1, 1, 0.5)
                .setObstacles(ray -> there[0] ? ray.intersect(wall) : OptionalDouble.empty())
                .advance(0.01, PANE);
        there[0] = false;
        for (int i = 1; i <= 150; i++) {
            rig.advance(0.01, PANE);
            assertThat(rig.extension()).isCloseTo(1 - 0.6 * Math.pow(0.5, Math.max(0, i - 100) / 50.0), within(0.01));
        }
    }

    @Test
    void aLonePillarIsSeenComingSoThatTheViewNeedNotBend() {
        Box pillar = new Box(new Vec3(5, 0, 3), new Vec3(5.5, 9, 3.5));
        Vec3 forward = rig.setObstacles(ray -> ray.intersect(pillar))
                .advance(0, PANE)
                .pose()
                .forward();
        double shortest = 1;
        for (int i = 0; i < 180; i++) {
            head = head.plus(Vec3.X.times(4.0 / 60));
            double before = rig.extension();
            assertThat(rig.advance(1.0 / 60, PANE).pose().forward().distanceTo(forward))
                    .isLessThan(1e-9);
            assertThat(5 * Math.abs(rig.extension() - before)).isLessThan(0.3);
            shortest = Math.min(shortest, rig.extension());
        }
        assertThat(shortest).isLessThan(0.25);
    }

    @Test
    void aHeadCloseToAWallDoesNotCollapseTheArm() {
        rig.setObstacles(ray -> ray.intersect(Plane.through(head.plus(Vec3.X.times(0.1)), Vec3.X)));
        rig.advance(1, PANE);
        assertThat(rig.extension()).isEqualTo(1);
    }

    @Test
    void inATwoMinuteWalkAmongPillarsItNeitherPopsNorLooksThroughAnything() {
        Cloister court = new Cloister(1, 120);
        rig.setObstacles(court.swept()).setShoulder(0.5, 0.1);
        Random random = new Random(1);
        double turn = 0;
        Vec3 before = null;
        for (int frame = 0; frame < 7200; frame++) {
            head = court.headAt(frame / 60.0);
            turn = frame % 40 == 0 ? random.nextInt(2) * random.nextDouble(-3, 3) : turn;
            rig.look(Angle.degrees(turn), Angle.degrees(0.6 * Math.sin(frame / 60.0)));
            Vec3 eye = eye(rig.advance(1.0 / 60, PANE));
            assertClear(court, eye);
            assertTrue(before == null || eye.distanceTo(before) < 0.6, "a pop in frame " + frame);
            before = eye;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4})
    void amongPillarsUnevenFramesStayNearThe240HzRunWithNoJump(long seed) {
        Cloister court = new Cloister(seed, 13);
        List<Vec3> fine = new ArrayList<>();
        double way = 0;
        rig.setObstacles(court.swept());
        for (int frame = 0; frame <= 12.1 * 240; frame++) {
            head = court.headAt(frame / 240.0);
            fine.add(eye(rig.advance(frame == 0 ? 0 : 1.0 / 240, PANE)));
            way += fine.get(frame).distanceTo(fine.get(Math.max(0, frame - 1)));
        }
        ThirdPersonRig uneven = new ThirdPersonRig(() -> head, NORTH, 5).setObstacles(court.swept());
        Random random = new Random(seed);
        Vec3 before = fine.get(0);
        for (double time = 0, seconds = 0; time < 12; seconds = random.nextDouble(0.004, 0.05), time += seconds) {
            head = court.headAt(time);
            Vec3 eye = eye(uneven.advance(seconds, PANE));
            int frame = (int) (240 * time);
            assertThat(eye.distanceTo(fine.get(frame).lerp(fine.get(frame + 1), 240 * time - frame)))
                    .isLessThan(0.01 * way);
            assertThat(eye.distanceTo(before)).isLessThanOrEqualTo(40 * seconds);
            assertClear(court, eye);
            before = eye;
        }
    }

    @Test
    void theDefaultSweepStopsAtOrALittleBeforeTheTouchOfAWallAtAnySlant() {
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            Vec3 normal = new Vec3(random.nextGaussian(), random.nextGaussian(), 1).normalized();
            Obstacles wall = ray -> ray.intersect(Plane.through(normal.times(3), normal));
            double stop = wall.sweep(new Ray(Vec3.ZERO, Vec3.Z), 0.5, 1e3).orElseThrow();
            assertThat(3 - stop * normal.z())
                    .as("the centre's distance from the wall")
                    .isBetween(0.5 - 1e-9, 0.74);
            assertThat(wall.sweep(new Ray(Vec3.ZERO, Vec3.Z), 0.5, 0.99 * stop)).isEmpty();
        }
    }

    @Test
    void badValuesAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ThirdPersonRig(() -> head, Vec3.Y, 5))
                .withMessageContaining("along up");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rig.advance(-1, PANE))
                .withMessageContaining("seconds");
        head = new Vec3(Double.NaN, 0, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rig.advance(1, PANE))
                .withMessageContaining("target");
        head = Vec3.ZERO;
        assertThat(eye(rig.advance(1, PANE)).length()).isCloseTo(5, within(1e-9));
    }

    /** The near plane's corners are 0.139 from the eye. */
    private void assertClear(Cloister court, Vec3 eye) {
        assertTrue(
                court.firstHit(new Ray(head, eye.minus(head))).orElse(99) > eye.distanceTo(head),
                "looks through a wall");
        assertTrue(court.clearanceOf(eye) > 0.139, "the near plane is in a wall");
    }

    private static Vec3 eye(View view) {
        return view.pose().position();
    }
}
