package dev.mirante.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.camera.director.Director;
import dev.mirante.camera.director.Transition;
import dev.mirante.camera.rig.Rig;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Take.Aspect;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What a camera of your own must do to be a director's shot, as JUnit tests.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return RigContract.tests("crane", target -> new Crane(target));
 * }
 * }</pre>
 */
public final class RigContract {
    private static final double SECONDS = 2.5;
    private static final int SEEDS = 2;
    private static final Vec3 RESPAWN = new Vec3(400, 0, -300);

    private final Function<Supplier<Vec3>, Rig> factory;

    private RigContract(Function<Supplier<Vec3>, Rig> factory) {
        this.factory = factory;
    }

    /**
     * Returns the tests for one kind of rig.
     *
     * @param factory makes a new rig, the same each time. It is given a target, which it may ignore: that starts at the
     *     origin and runs about on the plane y = 0, within 7 units of it, at up to 6 units a second
     */
    public static Stream<DynamicTest> tests(String name, Function<Supplier<Vec3>, Rig> factory) {
        RigContract laws = new RigContract(factory);
        return Stream.of(
                dynamicTest(name + " fills the viewport that it is given", laws::fillsItsViewport),
                dynamicTest(name + " stays put while no time passes", laws::staysPutInNoTime),
                dynamicTest(name + " goes one way at any frame times, with no jump", laws::movesSmoothly),
                dynamicTest(name + " is at rest when it says so, even after a long pause", laws::restsWhenItSaysSo),
                dynamicTest(name + " does not fly after a teleport", laws::teleports),
                dynamicTest(name + " can be blended to", laws::blends));
    }

    private void fillsItsViewport() {
        Take take = new Take(factory);
        for (Viewport viewport : new Viewport[] {Take.VIEWPORT, new Viewport(40, 10, 300, 700), Viewport.of(1, 1)}) {
            assertThat(take.rig().advance(0.01, viewport).viewport()).isEqualTo(viewport);
        }
    }

    private void staysPutInNoTime() {
        Take take = new Take(factory).run(1, () -> 1.0 / 30);
        assertAlike(take.last(), take.rig().advance(0, Take.VIEWPORT), "after a frame of no time");
    }

    private void movesSmoothly() {
        Take fine = new Take(factory).run(SECONDS, () -> 1.0 / 240);
        Take coarse = new Take(factory).run(SECONDS, () -> 1.0 / 40);
        for (Aspect aspect : Aspect.values()) {
            // Smooth motion takes a sixth of the step in a sixth of the time. A jump is as long as ever.
            assertThat(fine.longestStep(aspect))
                    .as("the longest step of %s at 240 Hz, beside half of that at 40 Hz", aspect)
                    .isLessThanOrEqualTo(coarse.longestStep(aspect) / 2 + Take.ROUNDING);
        }
        for (int seed = 1; seed <= SEEDS; seed++) {
            Random random = new Random(seed);
            Take uneven = new Take(factory).run(SECONDS, () -> random.nextDouble(0.004, 0.050));
            for (Aspect aspect : Aspect.values()) {
                assertThat(uneven.farthestFrom(fine, aspect))
                        .as("how far %s strays from the 240 Hz run with seed %d, beside 1%% of its way", aspect, seed)
                        .isLessThanOrEqualTo(0.01 * way(fine, aspect) + Take.ROUNDING);
                assertThat(uneven.topSpeed(aspect))
                        .as("the top speed of %s with seed %d, beside that at 240 Hz", aspect, seed)
                        .isLessThanOrEqualTo(1.5 * fine.topSpeed(aspect) + 240 * Take.ROUNDING);
            }
        }
    }

    /** The two axes are one turn: in a pan, the up axis hardly moves. */
    private static double way(Take take, Aspect aspect) {
        return aspect == Aspect.THE_AIM || aspect == Aspect.THE_UP_AXIS
                ? Math.max(take.travel(Aspect.THE_AIM), take.travel(Aspect.THE_UP_AXIS))
                : take.travel(aspect);
    }

    private void restsWhenItSaysSo() {
        Rig rig = new Take(factory).run(1, () -> 1.0 / 30).rig();
        for (double pause : new double[] {0, 0.1, 3600, 3600, 0.1}) {
            View before = rig.advance(pause, Take.VIEWPORT);
            if (!rig.isMoving()) {
                assertAlike(before, rig.advance(1, Take.VIEWPORT), "a second after isMoving() was false");
            }
        }
    }

    private void teleports() {
        Take stayed = new Take(factory).run(1, () -> 1.0 / 30).restartRecord().run(2, () -> 1.0 / 30);
        Take jumped = new Take(factory).run(1, () -> 1.0 / 30);
        jumped.shiftTarget(RESPAWN).rig().teleport();
        jumped.restartRecord().run(2, () -> 1.0 / 30);
        assertThat(jumped.travel(Aspect.THE_EYE))
                .as("the eye's way in the second after the target jumped by 500 and teleport() was called")
                .isLessThanOrEqualTo(stayed.travel(Aspect.THE_EYE) + 0.02 * RESPAWN.length());
    }

    private void blends() {
        View other = View.of(
                LookAt.of(new Vec3(9, 5, 12), Vec3.ZERO), Perspective.of(Angle.degrees(40), 0.1, 100), Take.VIEWPORT);
        View alone = new Take(factory).run(1, () -> 1.0 / 20).last();
        for (Transition transition : new Transition[] {Transition.straight(0.5), Transition.swing(0.5)}) {
            Take directed = new Take(target -> {
                Rig first = Rig.of(other);
                Director director = new Director().setTransition(transition).add(first, 0);
                director.advance(0, Take.VIEWPORT);
                return director.add(factory.apply(target), 1);
            });
            assertAlike(other, directed.last(), "as a blend begins");
            assertAlike(alone, directed.run(1, () -> 1.0 / 20).last(), "after a blend, beside the rig alone");
        }
    }

    private static void assertAlike(View expected, View actual, String when) {
        for (Aspect aspect : Aspect.values()) {
            assertThat(aspect.of(actual).distanceTo(aspect.of(expected)))
                    .as("the change of %s %s", aspect, when)
                    .isLessThan(1e-3);
        }
    }
}
