package dev.mirante.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurvedProjectionTest {
    private static final Viewport VIEWPORT = Viewport.of(400, 200);

    static List<Distortion> distortions() {
        return List.of(
                Distortion.radialTangential(0, 0, 0, 0),
                Distortion.radialTangential(-0.45, 0.28, 0.002, -0.003, -0.1),
                Distortion.radialTangential(0.9, 0.6, 0.01, 0.02),
                Distortion.radialTangential(-0.3, 0, 0.01, 0.01),
                Distortion.radialTangential(2.1, 0.6, 1e-4, -2e-4, 0.01, 2.5, 1.3, 0.13),
                Distortion.radialTangential(0, 0, 0, 0, 0, -0.5, 0, 0),
                Distortion.fisheye(0, 0, 0, 0),
                Distortion.fisheye(-0.013, -0.042, -0.031, -0.029),
                Distortion.fisheye(0.3, 0.1, -0.05, 0.01));
    }

    @Test
    void aFisheyesRadiusGrowsInProportionToTheAngle() {
        Fisheye lens = new Fisheye(Angle.degrees(270), 1, 2);

        assertLands(lens, new Vec3(1, 0, -1), new Vec2(200 + 200 * 45.0 / 270, 100));
        assertLands(lens, new Vec3(0, 1, 0), new Vec2(200, 100 - 200 * 90.0 / 270));
        assertThat(lens.directionAt(new Vec2(301, 100), VIEWPORT)).isEmpty();
        assertThat(lens.pixelOf(Vec3.Z, VIEWPORT)).isEmpty();
    }

    @Test
    void aPanoramaHasTheViewAxisInTheMiddleAndTheSkyOnTop() {
        Equirectangular lens = new Equirectangular(1, 2);

        assertLands(lens, new Vec3(0, 0, -1), new Vec2(200, 100));
        assertLands(lens, new Vec3(1, 0, 0), new Vec2(300, 100));
        assertLands(lens, new Vec3(-1, 1, 0), new Vec2(100, 50));
        assertLands(lens, new Vec3(0, 1, 0), new Vec2(200, 0));
    }

    @Test
    void aTileShowsItsPartOfThePanorama() {
        CurvedProjection tile =
                new Equirectangular(1, 2).tile(new Viewport(800, 200, 400, 200), Viewport.of(1200, 600));

        assertLands(tile, new Vec3(1, 0, 0), new Vec2(100, 100));
    }

    @ParameterizedTest
    @MethodSource("distortions")
    void undistortingReturnsTheIdealPoint(Distortion distortion) {
        Random random = new Random(2);
        int seen = 0;
        for (int i = 0; i < 2000; i++) {
            Vec2 ideal = new Vec2(random.nextDouble(-1.5, 1.5), random.nextDouble(-1.5, 1.5));
            for (Vec2 distorted : distortion.distort(ideal).stream().toList()) {
                assertThat(distortion.undistort(distorted))
                        .as("from %s", ideal)
                        .hasValueSatisfying(
                                back -> assertThat(back.distanceTo(ideal)).isLessThan(1e-9));
                seen++;
            }
        }
        assertThat(seen).isGreaterThan(500);
    }

    @Test
    void aLensEndsWhereItsPolynomialTurnsBack() {
        // r (1 - r² / 3) peaks at r = 1, where it is 2 / 3.
        Distortion barrel = Distortion.radialTangential(-1.0 / 3, 0, 0, 0);

        assertThat(barrel.distort(new Vec2(0.999, 0))).isPresent();
        assertThat(barrel.distort(new Vec2(1.001, 0))).isEmpty();
        assertThat(barrel.undistort(new Vec2(0, 0.666))).isPresent();
        assertThat(barrel.undistort(new Vec2(0, 0.667))).isEmpty();
    }

    @Test
    void aWrongCountOfCoefficientsIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Distortion.radialTangential(1, 2, 3))
                .withMessageContaining("4, 5, 8, 12 or 14 numbers, not 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Distortion.fisheye(1))
                .withMessageContaining("4 numbers, not 1");
    }

    private static void assertLands(CurvedProjection lens, Vec3 direction, Vec2 pixel) {
        Vec3 unit = direction.normalized();
        assertThat(lens.pixelOf(unit, VIEWPORT).orElseThrow().distanceTo(pixel)).isLessThan(1e-10);
        assertThat(lens.directionAt(pixel, VIEWPORT).orElseThrow().distanceTo(unit))
                .isLessThan(1e-12);
    }
}
