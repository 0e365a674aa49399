package dev.mirante.camera.director;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.camera.Follow;
import dev.mirante.camera.Fps;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.FollowRig;
import dev.mirante.camera.rig.Rig;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectorTest {
    private static final Viewport PANE = Viewport.of(640, 480);
    private static final Projection LENS = Perspective.of(Angle.degrees(60), 0.1, 400);

    private final Rig south = Rig.of(from(0, 10));
    private final Rig east = Rig.of(from(10, 0));
    private final Rig west = Rig.of(from(-10, 0));
    private final Director director = new Director().add(south, 1).add(east, 0).add(west, 0);

    @Test
    void theHighestPriorityIsLiveAndAmongEqualsTheLatest() {
        assertThat(director.advance(0, PANE)).isEqualTo(from(0, 10));
        director.setTransition(Transition.CUT).setPriority(east, 1).setPriority(south, 1);
        assertThat(director.isMoving()).isTrue();
        assertThat(director.advance(0, PANE)).isEqualTo(from(10, 0));
        assertThat(director.remove(east).advance(0, PANE)).isEqualTo(from(0, 10));
        assertThat(director.live()).contains(south);
        assertThat(director.isMoving()).isFalse();
    }

    @Test
    void aPairComesBeforeARowToAShotAndThatBeforeARowFromOneAndTheDefault() {
        director.setTransition(Transition.straight(4)).advance(0, PANE);
        assertThat(secondsThereAndBack()).isEqualTo(4);
        director.setTransitionFrom(south, Transition.straight(3));
        assertThat(secondsThereAndBack()).isEqualTo(3);
        director.setTransitionTo(east, Transition.swing(2));
        assertThat(secondsThereAndBack()).isEqualTo(2);
        director.setTransition(south, east, Transition.swing(1)).setTransition(east, south, Transition.swing(9));
        assertThat(secondsThereAndBack()).isEqualTo(1);
    }

    private int secondsThereAndBack() {
        director.setPriority(east, 2);
        int seconds = 0;
        for (; director.isMoving(); seconds++) {
            director.advance(1, PANE);
        }
        director.setPriority(east, 0).advance(99, PANE);
        return seconds;
    }

    @Test
    void aStraightBlendKeepsToTheLineAtItsEasingAndASwingToTheCircle() {
        Map<Easing, Double> shares =
                Map.of(Easing.LINEAR, 0.25, Easing.IN, 1 / 16.0, Easing.OUT, 7 / 16.0, Easing.IN_OUT, 5 / 32.0);
        shares.forEach((easing, share) -> {
            assertThat(quarterWay(Transition.straight(2).withEasing(easing), east)
                            .distanceTo(new Vec3(10 * share, 0, 10 - 10 * share)))
                    .isLessThan(1e-9);
            Angle turn = Angle.degrees(90 * share);
            assertThat(quarterWay(Transition.swing(2).withEasing(easing), east)
                            .distanceTo(new Vec3(turn.sin(), 0, turn.cos()).times(10)))
                    .isLessThan(1e-9);
        });
        Rig narrow = Rig.of(from(30, 0).withProjection(Perspective.of(Angle.degrees(10), 1, Double.POSITIVE_INFINITY)));
        assertThat(quarterWay(Transition.straight(2).withEasing(Easing.LINEAR), narrow)
                        .distanceTo(new Vec3(7.5, 0, 7.5)))
                .isLessThan(1e-9);
    }

    private Vec3 quarterWay(Transition transition, Rig to) {
        Director one = new Director().setTransition(transition).add(south, 0);
        one.advance(0, PANE);
        return one.add(to, 1).advance(0.5, PANE).pose().position();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBlendToACameraThatPassesOppositeDoesNotJump(boolean straight) {
        Director one = new Director()
                .setTransition(straight ? Transition.straight(2) : Transition.swing(2))
                .add(Rig.of(View.of(LookAt.of(new Vec3(0, 3, 6), Vec3.ZERO), LENS, PANE)), 0);
        View before = one.advance(0, PANE);
        FollowRig follow = new FollowRig(Follow.behind(Vec3.ZERO, heading(-10)));
        one.add(follow, 1);
        for (int frame = 1; frame <= 125; frame++) {
            follow.follow(Vec3.ZERO, heading(-10 + frame / 6.0));
            View view = one.advance(1.0 / 60, PANE);
            // Half a circle of radius 6 in 120 frames, at 1.5 times the mean pace, is 0.24 a frame.
            assertThat(view.pose().position().distanceTo(before.pose().position()))
                    .isLessThan(0.26);
            assertThat(view.pose().right().angleTo(before.pose().right()).inDegrees())
                    .isLessThan(2.5);
            before = view;
        }
        assertThat(before.pose()).isEqualTo(follow.camera().pose());
    }

    /** Shots that circle, roll and have no pivot, cut in on each other at random. Events fall between frames. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void interruptedBlendsBetweenMovingShotsGoOneWayAtAnyFrameTimesWithNoJump(long seed) {
        Random random = new Random(seed);
        List<Vec3> fine = new ArrayList<>();
        play(seed, () -> 1.0 / 240, (time, view) -> fine.add(view.pose().position()));
        double way = IntStream.range(1, fine.size())
                .mapToDouble(i -> fine.get(i).distanceTo(fine.get(i - 1)))
                .sum();
        View[] before = {null};
        double[] then = {0};
        play(seed, () -> random.nextDouble(0.004, 0.05), (time, view) -> {
            int frame = Math.min(fine.size() - 2, (int) (240 * time));
            Pose pose = view.pose();
            assertThat(pose.position().distanceTo(fine.get(frame).lerp(fine.get(frame + 1), 240 * time - frame)))
                    .isLessThan(0.01 * way);
            if (before[0] != null) {
                Angle turn = before[0]
                        .pose()
                        .orientation()
                        .inverse()
                        .times(pose.orientation())
                        .angle();
                assertThat(pose.position().distanceTo(before[0].pose().position()))
                        .isLessThan(80 * (time - then[0]));
                assertThat(turn.inDegrees()).isLessThan(450 * (time - then[0]));
            }
            before[0] = view;
            then[0] = time;
        });
    }

    private static void play(long seed, DoubleSupplier frameSeconds, BiConsumer<Double, View> watcher) {
        double[] time = {0};
        List<Rig> shots = List.of(
                Rig.of(from(0, 6)),
                (seconds, viewport) -> from(7 * Math.sin(time[0]), 7 * Math.cos(time[0])),
                (seconds, viewport) ->
                        View.of(Fps.at(Vec3.X, 2).withYaw(Angle.radians(-1.3 * time[0])), LENS, viewport),
                (seconds, viewport) -> from(0, 0.1)
                        .withCamera(new LookAt(new Vec3(2, 5, -4), Vec3.ZERO, new Vec3(Math.sin(time[0]), 1, 0))));
        Director one = new Director();
        shots.forEach(shot -> one.add(shot, 0));
        watcher.accept(0.0, one.advance(0, PANE));
        Random script = new Random(seed);
        for (int event = 1; event <= 10; event++) {
            one.setTransition(script.nextBoolean() ? Transition.straight(1.5) : Transition.swing(1.5));
            one.setPriority(shots.get(script.nextInt(4)), event);
            while (time[0] < 0.5 * event - 1e-9) {
                double seconds = Math.min(frameSeconds.getAsDouble(), 0.5 * event - time[0]);
                time[0] += seconds;
                watcher.accept(time[0], one.advance(seconds, PANE));
            }
        }
    }

    @Test
    void anInterruptedBlendToAParallelViewKeepsThePictureSteady() {
        Rig cabinet = Rig.of(from(8, 8)
                .withProjection(Oblique.cabinet(Ortho.ofHeight(9, 0, 30)).withPlane(11)));
        Vec3 mark = new Vec3(1, 1, 0);
        Vec2 before = director.advance(0, PANE).project(mark).orElseThrow().pixel();
        director.add(cabinet, 2);
        for (int frame = 1; frame < 200; frame++) {
            director.setPriority(west, frame > 90 ? 3 : 0);
            View view = director.advance(0.01, PANE);
            Vec2 pixel = view.project(mark).orElseThrow().pixel();
            assertThat(view.sees(mark)).isTrue();
            assertThat(pixel.distanceTo(before)).isLessThan(3);
            before = pixel;
        }
    }

    @Test
    void oneFisheyeWidensIntoAnother() {
        Director one = new Director().add(Rig.of(from(0, 9).withProjection(new Fisheye(Angle.degrees(100), 1, 9))), 0);
        one.advance(0, PANE);
        one.add(Rig.of(from(9, 0).withProjection(new Fisheye(Angle.degrees(200), 1, 9))), 1);
        assertThat(one.advance(0.5, PANE).projection()).isEqualTo(new Fisheye(Angle.degrees(150), 1, 9));
    }

    @Test
    void everyShotIsAdvancedOnceAFrameAndARemovedOneUntilItHasFaded() {
        double[] clock = {0};
        Rig counted = (seconds, viewport) -> from(clock[0] += seconds, 5);
        director.add(counted, 0).advance(1, PANE);
        director.setPriority(counted, 5).advance(2, PANE);
        director.remove(counted).advance(0.5, PANE);
        director.advance(0.5, PANE);
        director.advance(9, PANE);
        assertThat(clock[0]).isEqualTo(3.5);
    }

    @Test
    void theJudgeTakesTheNearestClearShotButNotBeforeTheLeastDuration() {
        Vec3[] target = {new Vec3(3, 0, 0)};
        Box screen = new Box(new Vec3(5, -1, 1), new Vec3(6, 1, 9));
        Rig right = Rig.of(from(10, 0), () -> target[0]);
        Rig left = Rig.of(from(-10, 0), () -> target[0]);
        Director one =
                new Director().add(right, 0).add(left, 0).setJudge(Judge.clearView(ray -> ray.intersect(screen)), 2);
        one.advance(1, PANE);
        assertThat(one.live()).contains(right);
        target[0] = new Vec3(3, 0, 3);
        one.advance(1, PANE);
        assertThat(one.live()).contains(right);
        assertThat(one.isMoving()).isTrue();
        one.advance(5, PANE);
        assertThat(one.live()).contains(left);
        target[0] = new Vec3(0.5, 0, 0);
        one.advance(5, PANE);
        assertThat(one.live()).as("the other is better by a tenth only").contains(left);
    }

    @Test
    void aTeleportEndsABlendAndReachesEveryShot() {
        FollowRig follow = new FollowRig(Follow.behind(Vec3.ZERO, Vec3.Z));
        director.advance(0, PANE);
        director.add(follow, 2).advance(0.3, PANE);
        follow.follow(Vec3.X.times(100), Vec3.X);
        director.teleport();
        assertThat(director.advance(0.016, PANE).pose().position()).isEqualTo(new Vec3(94, 3, 0));
        assertThat(director.isMoving()).isFalse();
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> new Director().advance(0, PANE)).hasMessageContaining("at least one shot");
        assertThatThrownBy(() -> director.add(south, 3)).hasMessageContaining("already");
        assertThatThrownBy(() -> director.setPriority(new Director(), 3)).hasMessageContaining("add it first");
        assertThatThrownBy(() -> director.advance(Double.NaN, PANE)).hasMessageContaining("seconds");
        assertThatThrownBy(() -> Transition.swing(-1)).hasMessageContaining("seconds");
    }

    private static Vec3 heading(double degrees) {
        return new Vec3(Angle.degrees(degrees).sin(), 0, Angle.degrees(degrees).cos());
    }

    private static View from(double x, double z) {
        return View.of(LookAt.of(new Vec3(x, 0, z), Vec3.ZERO), LENS, PANE);
    }
}
