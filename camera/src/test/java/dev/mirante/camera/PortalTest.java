package dev.mirante.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PortalTest {
    private static final Viewport PANE = new Viewport(10, 20, 640, 480);
    private static final Viewport TEXTURE = Viewport.of(200, 100);
    private static final Pose FRAME = Pose.of(new Vec3(1, 0.5, -2), new Vec3(0.3, 0.1, 1), Vec3.Y);
    private static final Portal MIRROR = Portal.mirror(FRAME, 4, 2);
    private static final Mat4 REFLECTION = Transforms.mirror(Plane.through(FRAME.position(), FRAME.back()));

    static Stream<View> planarViews() {
        Ortho box = Ortho.ofHeight(10, 0, 60);
        return Stream.<Projection>of(
                        Perspective.of(Angle.degrees(60), 0.1, 99),
                        Perspective.of(Angle.degrees(60), 0.1, Double.POSITIVE_INFINITY),
                        box,
                        Oblique.cabinet(box).withPlane(9))
                .map(lens -> View.of(LookAt.of(new Vec3(-1, 2, 7), Vec3.ZERO), lens, PANE));
    }

    static Stream<View> views() {
        return Stream.concat(
                planarViews(),
                planarViews().limit(1).map(view -> view.withProjection(new Fisheye(Angle.degrees(180), 0.1, 99))));
    }

    @ParameterizedTest
    @MethodSource("planarViews")
    void aThingIsSeenWhereItsMirrorImageWouldBeAndWhatIsBehindTheGlassIsCut(View viewer) {
        View inside = MIRROR.findView(viewer).orElseThrow();
        Vec3 thing = FRAME.toWorld(new Vec3(0.4, -0.3, 1.5));
        assertThat(pixel(inside, thing).distanceTo(pixel(viewer, REFLECTION.transformPoint(thing))))
                .isLessThan(1e-6);
        assertCutAtTheGlass(inside, FRAME);
    }

    @ParameterizedTest
    @MethodSource("views")
    void eachTexelOfTheFaceShowsWhatTheReflectedRayMeets(View viewer) {
        View face = MIRROR.findFaceView(viewer, TEXTURE).orElseThrow();
        Vec3 onGlass = FRAME.toWorld(new Vec3(1, 0.5, 0));
        Vec3 reflected = REFLECTION.transformDirection(
                viewer.rayThrough(pixel(viewer, onGlass)).direction());
        assertThat(pixel(face, onGlass.plus(reflected.times(3))).distanceTo(new Vec2(150, 25)))
                .isLessThan(1e-6);
        assertCutAtTheGlass(face, FRAME);
    }

    @Test
    void aDoorLooksOutOfItsExitWithLeftStillOnTheLeft() {
        Pose exit = Pose.of(new Vec3(50, 0, 0), Vec3.X, Vec3.Y);
        Portal door = Portal.between(Pose.IDENTITY, exit, 4, 2);
        View viewer =
                View.of(Pose.IDENTITY.withPosition(Vec3.Z.times(2)), Perspective.of(Angle.degrees(90), 0.1, 99), PANE);
        // Looking along +X, the right is +Z. Two beyond the exit and one to the right is a quarter of 45°'s tangent.
        Vec3 thing = new Vec3(52, 0, 1);
        assertThat(pixel(door.findView(viewer).orElseThrow(), thing)
                        .distanceTo(PANE.center().plus(new Vec2(60, 0))))
                .isLessThan(1e-9);
        assertThat(pixel(door.findFaceView(viewer, TEXTURE).orElseThrow(), thing)
                        .distanceTo(new Vec2(125, 50)))
                .isLessThan(1e-9);
        assertCutAtTheGlass(door.findView(viewer).orElseThrow(), exit);
    }

    @Test
    void fromBehindOrFacingAwayThereIsNothingToDraw() {
        View viewer = planarViews().findFirst().orElseThrow();
        View behind = viewer.withCamera(LookAt.of(new Vec3(0, 0, -9), Vec3.ZERO));
        assertThat(MIRROR.findView(behind)).isEmpty();
        assertThat(MIRROR.findFaceView(behind, TEXTURE)).isEmpty();
        assertThat(MIRROR.findView(viewer.withCamera(LookAt.of(Vec3.Z, Vec3.Z.times(9)))))
                .isEmpty();
    }

    private static void assertCutAtTheGlass(View view, Pose glass) {
        for (double x : new double[] {-1.5, 1.5}) {
            assertThat(view.sees(glass.toWorld(new Vec3(x, 0.5, 0.01)))).isTrue();
            assertThat(view.sees(glass.toWorld(new Vec3(x, 0.5, 0)))).isFalse();
        }
    }

    private static Vec2 pixel(View view, Vec3 point) {
        return view.project(point).orElseThrow().pixel();
    }
}
