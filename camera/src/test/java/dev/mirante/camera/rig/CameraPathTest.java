package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.gap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import org.junit.jupiter.api.Test;

class CameraPathTest {
    private static View from(double x, double y, double z) {
        return View.of(LookAt.of(new Vec3(x, y, z), Vec3.ZERO), Perspective.of(Angle.degrees(40), 0.1, 99), PANE);
    }

    private final CameraPath path = CameraPath.builder()
            .add(1, from(0, 1, 9))
            .add(2, from(7, 4, 2))
            .add(5, from(1, 2, -8))
            .add(6, from(1, 2, -8))
            .add(7, from(-6, 1, 0))
            .build();

    @Test
    void passesThroughItsKeysAndRestsOutsideThem() {
        assertThat(path.at(-5)).isEqualTo(from(0, 1, 9));
        assertThat(path.at(99)).isEqualTo(from(-6, 1, 0));
        assertThat(gap(path.at(2 - 1e-9).pose(), from(7, 4, 2).pose())).isLessThan(1e-7);
    }

    @Test
    void keepsItsSpeedThroughAKeyWithUnevenNeighbours() {
        Vec3 mean = new Vec3(1, 1, -17).times(1 / 4.0);
        assertThat(eye(2).minus(eye(2 - 1e-7)).times(1e7).distanceTo(mean)).isLessThan(1e-4);
        assertThat(eye(2 + 1e-7).minus(eye(2)).times(1e7).distanceTo(mean)).isLessThan(1e-4);
    }

    @Test
    void standsStillBetweenEqualKeys() {
        assertThat(gap(path.at(5.3).pose(), from(1, 2, -8).pose())).isLessThan(1e-9);
    }

    @Test
    void keepsTheTargetCenteredAndTheHorizonLevel() {
        for (int tenth = 10; tenth <= 70; tenth++) {
            View view = path.at(tenth / 10.0);
            assertThat(RigChecks.pixel(view, Vec3.ZERO).distanceTo(PANE.center()))
                    .isLessThan(1e-6);
            assertThat(view.pose().right().y()).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void swingsAroundBetweenParallelViews() {
        View front = RigChecks.view(NamedView.FRONT);
        View back = RigChecks.view(NamedView.BACK);
        View middle = CameraPath.builder().add(0, front).add(2, back).build().at(1);
        assertThat(middle.isParallel()).isTrue();
        assertThat(Math.abs(middle.pose().back().x())).isCloseTo(1, within(1e-9));
    }

    @Test
    void keysMustComeInOrder() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CameraPath.builder().add(2, from(0, 0, 1)).add(2, from(0, 0, 2)))
                .withMessageContaining("time");
    }

    private Vec3 eye(double seconds) {
        return path.at(seconds).pose().position();
    }
}
