package dev.mirante.camera.rig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What the tests of rigs share. */
final class RigChecks {
    static final Box BOX = new Box(new Vec3(1, 2, 3), new Vec3(3, 3, 6));
    static final Viewport PANE = new Viewport(30, 20, 640, 480);

    private RigChecks() {}

    static View view(NamedView named) {
        return named.fit(BOX, PANE);
    }

    /** Returns views of the origin from 13 away, through each kind of projection. */
    static Stream<View> everyKind() {
        Ortho box = Ortho.ofHeight(10, -40, 60);
        return Stream.<Projection>of(
                        Perspective.of(Angle.degrees(50), 0.1, 500),
                        Perspective.of(Angle.degrees(80), 0.1, 500)
                                .tile(new Viewport(100, 50, 400, 300), Viewport.of(640, 480)),
                        box,
                        Oblique.cabinet(box).withPlane(13),
                        new Fisheye(Angle.degrees(170), 0.1, 500),
                        new Equirectangular(0.1, 500))
                .map(lens -> View.of(LookAt.of(new Vec3(3, 4, 12), Vec3.ZERO), lens, PANE));
    }

    /** Returns where a point lands, as shares of the viewport from its top left. */
    static Vec2 place(View view, Vec3 point) {
        Vec2 ndc = view.viewport().toNdc(pixel(view, point));
        return new Vec2(1 + ndc.x(), 1 - ndc.y()).times(0.5);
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
