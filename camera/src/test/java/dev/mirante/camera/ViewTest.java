package dev.mirante.camera;

import static dev.mirante.camera.Geometry.assertClose;
import static dev.mirante.camera.Geometry.assertRefused;
import static dev.mirante.camera.Geometry.pixel;
import static dev.mirante.camera.Geometry.randomPoint;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ViewTest {
    private static final Viewport VIEWPORT = new Viewport(10, 20, 1920, 1080);
    private static final Vec3 EYE = new Vec3(4, 1, 2);
    private static final View VIEW =
            View.of(LookAt.of(EYE, Vec3.ZERO), Perspective.of(Angle.degrees(60), 0.1, 100), VIEWPORT);

    static List<Projection> projections() {
        return List.of(VIEW.projection(), Ortho.ofHeight(5, -3, 20), new Fisheye(Angle.degrees(200), 0.1, 100));
    }

    @Test
    void movingSceneAndCameraFarAwayLosesNoDigits() {
        Vec3 far = new Vec3(2e7, -2e7, 2e7);
        Vec3 point = new Vec3(0.25, 0.5, -0.125);

        View moved = VIEW.withCamera(LookAt.of(EYE.plus(far), far));

        assertThat(moved.project(point.plus(far))).isEqualTo(VIEW.project(point));
    }

    @Test
    void aFisheyesCornerHasNoRay() {
        View view = VIEW.withProjection(new Fisheye(Angle.degrees(180), 1, 2));

        assertThat(view.findRayThrough(new Vec2(11, 21))).isEmpty();
        assertRefused(() -> view.rayThrough(new Vec2(11, 21)), "outside the picture");
        assertThat(ViewKind.of(view)).isEqualTo(ViewKind.CURVED);
    }

    @ParameterizedTest
    @EnumSource
    void switchingBetweenPerspectiveAndParallelKeepsThePlaneOfTheTarget(NamedView name) {
        Box box = Box.around(Vec3.ZERO, new Vec3(3, 1, 2));
        View view = name.fit(box, VIEWPORT);
        Vec3 target = box.center();

        View parallel = ProjectionSwitch.toParallel(view, target);
        View perspective = ProjectionSwitch.toPerspective(view, target, Angle.degrees(70));

        assertThat(parallel.isParallel()).isTrue();
        assertThat(perspective.isParallel()).isFalse();
        for (Vec3 offset : List.of(Vec3.ZERO, view.pose().right(), view.pose().up())) {
            Vec3 point = target.plus(offset.times(0.3));
            assertClose(pixel(parallel, point), pixel(view, point), 1e-9);
            assertClose(pixel(perspective, point), pixel(view, point), 1e-9);
            assertThat(parallel.sees(point) && perspective.sees(point)).isTrue();
        }
    }

    @Test
    void aStereoPairHasOnlyHorizontalParallaxAndNoneWhereItConverges() {
        StereoPair pair = StereoPair.of(VIEW, 0.064, 3);
        double focalInPixels = 540 / Math.tan(Math.toRadians(30));

        assertThat(pair.left().pose().position().distanceTo(pair.right().pose().position()))
                .isCloseTo(0.064, within(1e-14));
        for (double distance : new double[] {1, 3, 50}) {
            Vec3 point = VIEW.pose().toWorld(new Vec3(0.4, 0.7, -distance));
            Vec2 parallax = pixel(pair.right(), point).minus(pixel(pair.left(), point));
            assertClose(parallax, new Vec2(focalInPixels * 0.064 * (1.0 / 3 - 1 / distance), 0), 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("projections")
    void bulkProjectionAgreesWithOnePointAtATime(Projection projection) {
        View view = VIEW.withProjection(projection);
        Random random = new Random(6);
        int count = 1100;
        double[] interleaved = new double[3 * count];
        double[][] columns = new double[3][count];
        for (int i = 0; i < count; i++) {
            Vec3 point = randomPoint(random, 8);
            for (int axis = 0; axis < 3; axis++) {
                interleaved[3 * i + axis] = point.get(axis);
                columns[axis][i] = point.get(axis);
            }
        }
        double[][] window = new double[3][count];

        PointProjector.of(view).project(interleaved, interleaved);
        PointProjector.of(view).project(columns, window);

        for (int i = 0; i < count; i++) {
            Optional<WindowPoint> expected = view.project(new Vec3(columns[0][i], columns[1][i], columns[2][i]));
            assertMatches(new Vec3(interleaved[3 * i], interleaved[3 * i + 1], interleaved[3 * i + 2]), expected);
            assertMatches(new Vec3(window[0][i], window[1][i], window[2][i]), expected);
        }
        assertRefused(() -> PointProjector.of(view).project(columns, columns), "six arrays");
    }

    private static void assertMatches(Vec3 actual, Optional<WindowPoint> expected) {
        assertThat(actual.isFinite()).isEqualTo(expected.isPresent());
        expected.ifPresent(at ->
                assertClose(actual, new Vec3(at.pixel().x(), at.pixel().y(), at.depth()), 1e-10 * actual.length()));
    }
}
