package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfinerTest {
    private static final Box FLOOR = new Box(new Vec3(-20, 0, -15), new Vec3(20, 0, 15));

    @Test
    void theEyeStopsAtTheBoxAndLooksAsItDid() {
        View view = View.of(LookAt.of(new Vec3(30, 5, 2), Vec3.ZERO), Sight.USUAL_LENS, PANE);
        View confined = Confiner.eye(Rig.of(view), FLOOR).advance(0, PANE);
        assertThat(confined.pose().position()).isEqualTo(new Vec3(20, 0, 2));
        assertThat(confined.pose().back().distanceTo(view.pose().back())).isLessThan(1e-12);
    }

    @Test
    void aPlanStopsWithItsEdgeOnTheFloorsAndIsZoomedInWhenItIsTooLarge() {
        Pose above = Pose.of(new Vec3(100, 9, 1), Vec3.Y, Vec3.Z.negated());
        View slid = picture(View.of(above, Ortho.ofHeight(12, 0, 20), PANE));
        assertThat(slid.pose().position().distanceTo(new Vec3(12, 9, 1))).isLessThan(1e-9);
        View zoomed = picture(View.of(above, Ortho.ofHeight(90, 0, 20), PANE));
        assertThat(RigChecks.pixel(zoomed, FLOOR.min()).distanceTo(PANE.origin()))
                .isLessThan(1e-6);
        View inside = View.of(above.withPosition(Vec3.Y), Ortho.ofHeight(12, 0, 20), PANE);
        assertThat(picture(inside)).isEqualTo(inside);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void throughAnyZoomPanAndTurnThePictureShowsOnlyFloorAndNeverJumps(long seed) {
        Random random = new Random(seed);
        double phase = random.nextDouble(6);
        Vec3 before = null;
        for (double time = 0, seconds = 0; time < 8; seconds = random.nextDouble(0.004, 0.05), time += seconds) {
            Ortho box = Ortho.ofHeight(20 * Math.exp(1.5 * Math.sin(time + phase)), -99, 199);
            Orbit camera = Orbit.about(new Vec3(30 * Math.sin(time), 0, 25 * Math.cos(0.7 * time + phase)), 40)
                    .withAzimuth(Angle.radians(phase + 0.3 * time))
                    .withElevation(Angle.degrees(35));
            View view = picture(
                    View.of(camera, seed % 2 == 0 ? box : Oblique.cabinet(box).withPlane(40), PANE));
            for (int corner = 0; corner < 4; corner++) {
                Vec3 seen = floorAt(view, new Vec2(corner % 2 * 2 - 1, corner < 2 ? -1 : 1));
                assertThat(Math.max(Math.abs(seen.x()) - 20, Math.abs(seen.z()) - 15))
                        .isLessThan(1e-6);
            }
            Vec3 corner = floorAt(view, new Vec2(1, 1));
            assertThat(before == null ? 0 : corner.distanceTo(before)).isLessThanOrEqualTo(200 * seconds);
            before = corner;
        }
    }

    @Test
    void aPerspectivePictureIsRefusedAndAFloorSeenEdgeOnIsNot() {
        assertThatThrownBy(() -> picture(View.of(Pose.IDENTITY, Sight.USUAL_LENS, PANE)))
                .hasMessageContaining("parallel");
        View level = picture(View.of(Pose.IDENTITY.withPosition(Vec3.Y), Ortho.ofHeight(9, -50, 50), PANE));
        assertThat(level.pose().position().y()).isCloseTo(0, within(1e-9));
    }

    private static View picture(View view) {
        return Confiner.picture(Rig.of(view), FLOOR.corners()).advance(0, PANE);
    }

    private static Vec3 floorAt(View view, Vec2 ndc) {
        Ray ray = view.rayThrough(PANE.toWindow(ndc));
        return ray.at(-ray.origin().y() / ray.direction().y());
    }
}
