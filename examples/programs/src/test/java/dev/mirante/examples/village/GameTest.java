package dev.mirante.examples.village;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GameTest {
    private static final Viewport SIZE = Viewport.of(160, 90);

    private final List<String> news = new ArrayList<>();
    private final Game game = new Game((scene, view, options, target) -> {}, news::add);

    @Test
    void theLanesLeadToEveryGemAndTheHeroKeepsToTheGroundAndInSight() {
        double[][] route = {
            {0.5, 6},
            {5, 1},
            {9, -5},
            {14, -10.5},
            {9, -5},
            {-1, -5},
            {-2, -14},
            {-5, -25},
            {-10, -30},
            {-5, -25},
            {-2, -14},
            {-2, -2},
            {-14, 3},
            {-27, 1.5},
            {-14, 3},
            {-4, 5},
            {5, 7},
            {13, 9},
            {19, 11}
        };
        for (double[] stop : route) {
            runTo(new Vec2(stop[0], stop[1]));
        }
        assertThat(news).hasSize(5).endsWith("You found them all!");
    }

    private void runTo(Vec2 stop) {
        for (int step = 0; step < 100; step++) {
            Vec3 feet = game.hero().feet();
            Vec2 way = stop.minus(new Vec2(feet.x(), feet.z()));
            if (way.length() < 0.6) {
                return;
            }
            // The camera is never turned, so up on the screen is -z.
            View view = game.advance(new Vec2(way.x(), -way.y()).times(2 / way.length()), 0.1, SIZE);
            feet = game.hero().feet();
            assertThat(feet.y()).isCloseTo(Land.at(feet.x(), feet.z()).y(), within(0.5));
            assertThat(view.sees(game.hero().above(1.6))).isTrue();
        }
        throw new AssertionError("stuck at " + game.hero().feet() + " on the way to " + stop);
    }
}
