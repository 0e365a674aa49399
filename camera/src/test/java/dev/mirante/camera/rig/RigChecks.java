package dev.mirante.camera.rig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.function.IntFunction;

/** What the tests of rigs share. */
final class RigChecks {
    static final Box BOX = new Box(new Vec3(1, 2, 3), new Vec3(3, 3, 6));
    static final Viewport PANE = new Viewport(30, 20, 640, 480);

    private RigChecks() {}

    static View view(NamedView named) {
        return named.fit(BOX, PANE);
    }

    static Vec2 pixel(View view, Vec3 point) {
        return view.project(point).orElseThrow().pixel();
    }

    static double gap(Pose a, Pose b) {
        return a.position().distanceTo(b.position()) + a.back().distanceTo(b.back()) + a.up().distanceTo(b.up());
    }

    /** Checks that one second ends in one pose at 30, 60 and 144 frames, and returns that pose. */
    static Pose sameAtEveryRate(IntFunction<Pose> afterOneSecond) {
        Pose at30 = afterOneSecond.apply(30);
        assertThat(gap(at30, afterOneSecond.apply(60))).isLessThan(1e-7);
        assertThat(gap(at30, afterOneSecond.apply(144))).isLessThan(1e-7);
        return at30;
    }
}
