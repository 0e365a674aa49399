package dev.mirante.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected points are those of cv2.projectPoints in OpenCV 4.6. */
class DistortionTest {
    private static final List<Vec2> IDEAL = List.of(new Vec2(0.5, -0.3), new Vec2(-0.56, 0.4), new Vec2(0.66, 0.45));

    /** A calibration whose gain has a pole and a zero at r = 0.644, and again at r = 0.729. */
    private static final Distortion RATIONAL = Distortion.radialTangential(
            -4.110743695031519,
            3.7479688169761856,
            0.0005044274781454821,
            -0.0004130387819128154,
            0.841753618076484,
            -3.8569513725355207,
            2.657786568950343,
            1.9946843264684515);

    @Test
    void aThinPrismAndATiltedSensorAreOpenCvs() {
        assertMaps(
                Distortion.radialTangential(
                        -0.2, 0.05, 1e-3, -2e-3, 0.01, 0.02, -0.01, 0.003, 0.004, -0.002, 0.003, 0.001, 0.05, -0.08),
                new Vec2(0.4782712394349031, -0.28270117272943984),
                new Vec2(-0.5014744024231554, 0.35791482118708035),
                new Vec2(0.6287012269654045, 0.4331760154826546));
    }

    @Test
    void pointsLandAsInOpenCvBeforeBetweenAndBeyondTwoPairs() {
        assertMaps(
                RATIONAL,
                new Vec2(0.46194496895738263, -0.27707973594337026),
                new Vec2(-0.5048858963250595, 0.3607319548236108),
                new Vec2(0.5762738458754657, 0.393415561029853));
    }

    @Test
    void thePictureIsSmoothAcrossAPairWhicheverComesFirst() {
        assertSmooth(RATIONAL);
        for (double gap : new double[] {0, 1e-9, -1e-9, 1e-6, -1e-6, 1e-4, -1e-4, 1e-3, -1e-3}) {
            // (1 - 0.1 s) (1 - a s) / (1 - b s)
            double a = 4 * (1 + gap);
            assertSmooth(Distortion.radialTangential(-0.1 - a, 0.1 * a, 1e-3, -1e-3, 0, -4, 0, 0));
        }
    }

    @Test
    void everyPixelAboutAPairHasARay() {
        for (int y = 0; y < 480; y++) {
            for (int x = 0; x < 40; x++) {
                Vec2 point = new Vec2(
                        (x - 319.68690216213383) / 519.5513816123058, (y - 238.64198054197576) / 519.6302309117103);
                assertThat(RATIONAL.undistort(point)).isPresent();
            }
        }
    }

    @Test
    void aPoleWithNoZeroEndsTheLens() {
        Distortion lens = Distortion.radialTangential(0, 0, 0, 0, 0, -4, 0, 0);
        assertThat(lens.distort(new Vec2(0.49, 0))).isPresent();
        assertThat(lens.distort(new Vec2(0.51, 0))).isEmpty();
    }

    @Test
    void aWideFisheyeGoesOnBehindItsImagePlane() {
        Viewport size = Viewport.of(800, 800);
        DistortedLens lens = new DistortedLens(
                new Pinhole(new Vec2(200, 200), new Vec2(399.5, 399.5), 0.1, 9),
                Distortion.fisheye(-0.01, 0.001, 0, 0));
        for (double theta = 0.1; theta < 2; theta += 0.1) {
            Vec3 direction = new Vec3(0, Math.sin(theta), -Math.cos(theta));
            Vec2 pixel = new Vec2(400, 400 - 200 * theta * (1 - 0.01 * theta * theta + 0.001 * Math.pow(theta, 4)));
            assertThat(lens.pixelOf(direction, size).orElseThrow().distanceTo(pixel))
                    .isLessThan(1e-9);
            assertThat(lens.directionAt(pixel, size).orElseThrow().distanceTo(direction))
                    .isLessThan(1e-12);
            assertThat(lens.distanceTo(direction.times(3))).isCloseTo(3, within(1e-12));
        }
    }

    @Test
    void aNarrowFisheyeMeasuresAlongItsAxis() {
        DistortedLens lens = new DistortedLens(
                new Pinhole(new Vec2(300, 300), new Vec2(320, 240), 0.1, 9), Distortion.fisheye(0, 0, 0, 0));
        assertThat(lens.distanceTo(new Vec3(1, 1, -2))).isEqualTo(2);
    }

    private static void assertMaps(Distortion lens, Vec2... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(lens.distort(IDEAL.get(i)).orElseThrow().distanceTo(expected[i]))
                    .isLessThan(1e-11);
            assertThat(lens.undistort(expected[i]).orElseThrow().distanceTo(IDEAL.get(i)))
                    .isLessThan(1e-11);
        }
    }

    private static void assertSmooth(Distortion lens) {
        double step = 2e-4;
        Vec2 before = Vec2.ZERO;
        for (int i = 1; i * step < 0.77; i++) {
            Vec2 ideal = lens.undistort(new Vec2(0.8, 0.6).times(i * step)).orElseThrow();
            assertThat((ideal.length() - before.length()) / step)
                    .as("%s at %s", lens, ideal)
                    .isBetween(0.7, 2.0);
            before = ideal;
        }
    }
}
