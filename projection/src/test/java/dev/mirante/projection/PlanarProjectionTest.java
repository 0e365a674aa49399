package dev.mirante.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanarProjectionTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Viewport VIEWPORT = Viewport.of(640, 480);
    private static final ViewWindow WINDOW = ViewWindow.of(-1, 2, -0.5, 1.5);
    private static final Perspective PERSPECTIVE = Perspective.of(Angle.degrees(50), 2, 30);

    static List<PlanarProjection> projections() {
        Ortho box = new Ortho(WINDOW, 2, 30);
        return List.of(
                PERSPECTIVE,
                PERSPECTIVE.withDepthRange(2, INFINITY),
                new Frustum(WINDOW, 2, 30),
                box,
                Oblique.cabinet(box).withPlane(5),
                Oblique.cavalier(box).withAngle(Angle.degrees(150)),
                new GeneralProjection(-4, 7, new Vec3(0.1, -0.2, 1), WINDOW, 2, 30),
                new GeneralProjection(-4, INFINITY, new Vec3(0.1, -0.2, 1), WINDOW, 2, 30),
                new Pinhole(new Vec2(500, 520), new Vec2(300, 250), 2, 30),
                new MatrixProjection(PERSPECTIVE.clipFromEye(VIEWPORT)),
                new MatrixProjection(box.clipFromEye(VIEWPORT)));
    }

    @Test
    void theOpenGlMatricesAgreeWithJoml() {
        double fovy = Math.toRadians(50);
        assertSame(PERSPECTIVE.clipFromEye(VIEWPORT), new Matrix4d().perspective(fovy, 4.0 / 3, 2, 30));
        assertSame(PERSPECTIVE.withAspect(3).clipFromEye(VIEWPORT), new Matrix4d().perspective(fovy, 3, 2, 30));
        assertSame(new Frustum(WINDOW, 2, 30).clipFromEye(VIEWPORT), new Matrix4d().frustum(-1, 2, -0.5, 1.5, 2, 30));
        assertSame(new Ortho(WINDOW, -2, 30).clipFromEye(VIEWPORT), new Matrix4d().ortho(-1, 2, -0.5, 1.5, -2, 30));
        assertSame(Ortho.ofHeight(3, 2, 30).clipFromEye(VIEWPORT), new Matrix4d().ortho(-2, 2, -1.5, 1.5, 2, 30));
    }

    @Test
    void theOtherDepthConventionsAgreeWithJoml() {
        double fovy = Math.toRadians(50);
        assertSame(
                PERSPECTIVE.clipFromEye(VIEWPORT, DepthConvention.ZERO_TO_ONE),
                new Matrix4d().perspective(fovy, 4.0 / 3, 2, 30, true));
        assertSame(
                PERSPECTIVE.clipFromEye(VIEWPORT, DepthConvention.REVERSED),
                new Matrix4d().perspective(fovy, 4.0 / 3, 30, 2, true));
    }

    @Test
    void reversedDepthWithNoFarPlaneIsExactlyNearOverDistance() {
        Mat4 matrix = PERSPECTIVE.withDepthRange(0.1, INFINITY).clipFromEye(VIEWPORT, DepthConvention.REVERSED);

        assertThat(matrix.row(2)).isEqualTo(new Vec4(0, 0, 0, 0.1));
    }

    @ParameterizedTest
    @MethodSource("projections")
    void aNewDepthRangeMovesNoPixel(PlanarProjection projection) {
        PlanarProjection changed = projection.withDepthRange(1, 9).withDepthRange(3, 8);

        Vec3 before = ndc(projection, new Vec3(0.3, -0.7, -3));
        assertClose(ndc(changed, new Vec3(0.3, -0.7, -3)), new Vec3(before.x(), before.y(), -1));
        assertThat(ndc(changed, new Vec3(1, 2, -8)).z()).isCloseTo(1, within(1e-12));
        assertThat(changed.volume(VIEWPORT).near()).isCloseTo(3, within(1e-12));
        assertThat(changed.volume(VIEWPORT).far()).isCloseTo(8, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("projections")
    void zoomingMagnifiesAboutTheViewportsCenter(PlanarProjection projection) {
        Vec3 point = new Vec3(0.3, -0.7, -5);
        Vec3 before = ndc(projection, point);

        assertClose(ndc(projection.zoomed(2).zoomed(1.5), point), new Vec3(3 * before.x(), 3 * before.y(), before.z()));
    }

    @ParameterizedTest
    @MethodSource("projections")
    void aTileShowsItsPartOfThePoster(PlanarProjection projection) {
        Viewport tile = new Viewport(100, 300, 64, 50);
        Viewport paper = Viewport.of(64, 50);
        Vec4 point = new Vec4(0.3, -0.7, -5, 1);

        Vec3 inTile = paper.windowFromNdc()
                .times(projection.tile(tile, VIEWPORT).clipFromEye(paper).times(point))
                .dividedByW();

        Vec3 inPoster = VIEWPORT.windowFromNdc().transformPoint(ndc(projection, point.xyz()));
        assertClose(inTile, inPoster.minus(new Vec3(100, 300, 0)));
    }

    @ParameterizedTest
    @MethodSource("projections")
    void aTiltedNearPlaneCutsThereAndLosesNothingBehindIt(PlanarProjection projection) {
        Plane mirror = Plane.through(new Vec3(0, 0, -6), new Vec3(0.3, 0.2, -1));
        ViewVolume whole = projection.volume(VIEWPORT);
        ViewVolume cut = projection.withNearPlane(mirror).volume(VIEWPORT);
        Random random = new Random(1);

        for (int i = 0; i < 500; i++) {
            Vec3 ndc = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            Vec3 point = whole.eyeFromClip().transformPoint(ndc);
            Vec3 after = cut.clipFromEye().transformPoint(point);
            assertClose(after, new Vec3(ndc.x(), ndc.y(), after.z()));
            assertThat(cut.contains(point)).isEqualTo(mirror.signedDistanceTo(point) > 0);
        }
    }

    @Test
    void aNearPlaneThatFacesTheEyeIsRefused() {
        PlanarProjection wrong = PERSPECTIVE.withNearPlane(Plane.through(new Vec3(0, 0, -6), Vec3.Z));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> wrong.clipFromEye(VIEWPORT))
                .withMessageContaining("face away");
    }

    @Test
    void theVolumeKnowsWhereItsProjectorsMeet() {
        ViewVolume general = new GeneralProjection(-4, 10, new Vec3(0.6, 0, 0.8), WINDOW, 2, INFINITY).volume(VIEWPORT);
        ViewVolume cavalier = Oblique.cavalier(new Ortho(WINDOW, 2, 30)).volume(VIEWPORT);

        assertClose(general.centerOfProjection().dividedByW(), new Vec3(6, 0, 4));
        assertThat(general.far()).isInfinite();
        assertThat(cavalier.isParallel()).isTrue();
        assertClose(cavalier.centerOfProjection().xyz(), new Vec3(0.5, 0.5, Math.sqrt(0.5)));
    }

    @Test
    void theGeneralFlatteningPutsAPointWhereItsProjectorMeetsThePlane() {
        Vec3 center = new Vec3(0, 0, -4).plus(new Vec3(2, -1, 2).times(3));
        Vec3 point = new Vec3(1, 2, -9);
        Vec3 expected = center.lerp(point, (-4 - center.z()) / (point.z() - center.z()));

        assertClose(Flattening.general(-4, 9, new Vec3(2, -1, 2)).transformPoint(point), expected);
    }

    @Test
    void theTextbookFlatteningsAreCasesOfTheGeneralOne() {
        Vec3 back = Vec3.Z.negated();

        assertThat(Flattening.centerAtOrigin(4)).isEqualTo(Flattening.general(4, 4, back));
        assertThat(Flattening.planeAtOrigin(4)).isEqualTo(Flattening.general(0, 4, back));
        assertThat(Flattening.orthographic().transformPoint(new Vec3(1, 2, 3))).isEqualTo(new Vec3(1, 2, 0));
        Vec3 boxed = Flattening.frustumToBox(2, 30).transformPoint(new Vec3(1, 2, -5));
        assertClose(
                new Vec3(boxed.x(), boxed.y(), -2),
                Flattening.general(-2, 2, Vec3.Z).transformPoint(new Vec3(1, 2, -5)));
    }

    @Test
    void orthoTimesFrustumToBoxIsFrustum() {
        assertSame(
                new Ortho(WINDOW, 2, 30).clipFromEye(VIEWPORT).times(Flattening.frustumToBox(2, 30)),
                new Matrix4d().frustum(-1, 2, -0.5, 1.5, 2, 30));
    }

    @Test
    void badParametersAreNamedWithTheirValues() {
        assertRefused(() -> PERSPECTIVE.withDepthRange(9, 2), "near (9.0) must be less than far (2.0)");
        assertRefused(() -> PERSPECTIVE.withDepthRange(0, 2), "near (0.0)");
        assertRefused(() -> PERSPECTIVE.withDepthRange(1, Double.NaN), "far (NaN)");
        assertRefused(() -> Perspective.of(Angle.degrees(180), 1, 2), "fovy (180.0)");
        assertRefused(() -> ViewWindow.of(1, 1, 0, 1), "left (1.0) must be less than right (1.0)");
        assertRefused(() -> ViewWindow.of(0, 1, 2, 2), "bottom (2.0) must be less than top (2.0)");
        assertRefused(() -> Ortho.ofHeight(1, 0, INFINITY), "far (Infinity)");
        assertRefused(() -> new GeneralProjection(-4, 0, Vec3.Z, WINDOW, 1, 2), "q (0.0)");
        assertRefused(() -> new GeneralProjection(-4, 1, Vec3.X, WINDOW, 1, 2), "direction");
        assertRefused(() -> new GeneralProjection(-4, 1, Vec3.Z, WINDOW, 1, 9), "near (1.0)");
        assertRefused(() -> new MatrixProjection(Flattening.orthographic()), "no inverse");
    }

    private static void assertRefused(Runnable action, String message) {
        assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(message);
    }

    private static Vec3 ndc(PlanarProjection projection, Vec3 point) {
        return projection.clipFromEye(VIEWPORT).transformPoint(point);
    }

    private static void assertClose(Vec3 actual, Vec3 expected) {
        assertThat(actual.distanceTo(expected))
                .as("%s from %s", actual, expected)
                .isLessThan(1e-10);
    }

    private static void assertSame(Mat4 actual, Matrix4d expected) {
        assertThat(actual.toColumnMajor()).containsExactly(expected.get(new double[16]), within(1e-14));
    }
}
