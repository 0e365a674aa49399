package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.BOX;
import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.pixel;
import static dev.mirante.camera.rig.RigChecks.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Fps;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.ProjectionSwitch;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Perspective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ViewBlendTest {
    @ParameterizedTest
    @EnumSource(NamedView.class)
    void nothingJumpsOrIsClippedInDepthOnTheWayToAnyNamedView(NamedView from) {
        for (NamedView to : NamedView.values()) {
            assertSmooth(ViewBlend.between(view(from), view(to)));
        }
    }

    @Test
    void aCameraWithNoPivotAndNoFarPlaneBlendsIntoAParallelView() {
        Perspective endless = Perspective.of(Angle.degrees(60), 0.1, Double.POSITIVE_INFINITY);
        assertSmooth(ViewBlend.between(View.of(Fps.at(new Vec3(2, 0, 14), 2), endless, PANE), view(NamedView.CABINET)));
    }

    @Test
    void perspectiveToParallelKeepsSizesAtTheTarget() {
        View from = view(NamedView.THREE_POINT);
        ViewBlend blend = ViewBlend.between(from, ProjectionSwitch.toParallel(from, BOX.center()));
        Vec3 beside = BOX.center().plus(from.pose().right()).plus(from.pose().up());
        for (int step = 0; step <= 20; step++) {
            assertThat(pixel(blend.at(step / 20.0), beside).distanceTo(pixel(from, beside)))
                    .isLessThan(1e-6);
        }
        assertThat(blend.at(0.5).distanceTo(BOX.center())).isCloseTo(2 * from.distanceTo(BOX.center()), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(UpAxis.class)
    void theHorizonStaysLevel(UpAxis up) {
        for (NamedView from : NamedView.values()) {
            for (NamedView to : new NamedView[] {NamedView.BACK, NamedView.ISOMETRIC}) {
                View middle = ViewBlend.between(from.fit(BOX, PANE, up), to.fit(BOX, PANE, up))
                        .withUp(up.vector())
                        .at(0.4);
                assertThat(middle.pose().right().dot(up.vector()))
                        .as(from + " to " + to)
                        .isCloseTo(0, within(1e-9));
            }
        }
    }

    @Test
    void aCurvedLensKeepsTheTargetInTheMiddle() {
        View curved = view(NamedView.LEFT).withProjection(new Equirectangular(0.1, 99));
        ViewBlend blend = ViewBlend.between(view(NamedView.THREE_POINT), curved);
        assertThat(pixel(blend.at(0.7), BOX.center()).distanceTo(PANE.center())).isLessThan(1e-6);
        assertThat(blend.easedAt(7)).isSameAs(curved);
    }

    private static void assertSmooth(ViewBlend blend) {
        int steps = 50;
        for (int step = 0; step < steps; step++) {
            View before = blend.at((double) step / steps);
            View after = blend.at((step + 1.0) / steps);
            for (Vec3 corner : BOX.corners()) {
                assertThat(pixel(before, corner).distanceTo(pixel(after, corner)))
                        .isLessThan(PANE.height() / 10.0);
                assertThat(after.project(corner).orElseThrow().depth()).isBetween(0.0, 1.0);
            }
        }
        for (Vec3 corner : BOX.corners()) {
            assertThat(pixel(blend.at(1e-9), corner).distanceTo(pixel(blend.at(0), corner)))
                    .isLessThan(1e-3);
            assertThat(pixel(blend.at(1 - 1e-9), corner).distanceTo(pixel(blend.at(1), corner)))
                    .isLessThan(1e-3);
        }
    }
}
