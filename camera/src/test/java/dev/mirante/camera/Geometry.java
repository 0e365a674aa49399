package dev.mirante.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Random;

/** What the tests of cameras and views share. */
final class Geometry {
    private Geometry() {}

    static Vec3 randomPoint(Random random, double reach) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(reach);
    }

    static Vec2 pixel(View view, Vec3 point) {
        return view.project(point).orElseThrow().pixel();
    }

    static void assertClose(Vec3 actual, Vec3 expected, double tolerance) {
        assertThat(actual.distanceTo(expected))
                .as("%s from %s", actual, expected)
                .isLessThan(tolerance);
    }

    static void assertClose(Vec2 actual, Vec2 expected, double tolerance) {
        assertThat(actual.distanceTo(expected))
                .as("%s from %s", actual, expected)
                .isLessThan(tolerance);
    }

    static void assertRefused(Runnable action, String message) {
        assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(message);
    }
}
