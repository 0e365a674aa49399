package dev.mirante.camera;

import static dev.mirante.camera.Geometry.assertClose;
import static dev.mirante.camera.Geometry.pixel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FramingTest {
    private static final Box BOX = new Box(new Vec3(1, 2, 3), new Vec3(4, 3, 5));
    private static final Viewport VIEWPORT = Viewport.of(800, 600);

    @ParameterizedTest
    @EnumSource
    void aNamedViewShowsAllCornersAndTouchesTheMarginAtAnyScaleAndAspect(NamedView name) {
        for (double scale : new double[] {1e-6, 1, 1e6}) {
            for (Viewport viewport : List.of(Viewport.of(100, 400), VIEWPORT, new Viewport(7, 9, 400, 100))) {
                Box box = new Box(BOX.min().times(scale), BOX.max().times(scale));

                View view = name.fit(box, viewport, UpAxis.Z);

                assertThat(box.corners()).allMatch(view::sees);
                assertThat(reach(view, box)).isCloseTo(0.9, within(1e-9));
                assertClose(pixel(view, box.center()), viewport.center(), 1e-9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void flatThinPointLikeAndEmptyBoxesAreFramed(NamedView name) {
        Vec3 far = new Vec3(2e7, -2e7, 2e7);
        List<Box> boxes = List.of(
                Box.EMPTY,
                Box.around(far),
                Box.around(Vec3.ZERO, Vec3.Z),
                Box.around(far, far.plus(Vec3.Z)),
                Box.around(Vec3.X, Vec3.Y),
                Box.around(Vec3.X, Vec3.Z));

        for (Box box : boxes) {
            assertThat(box.corners()).allMatch(name.fit(box, VIEWPORT)::sees);
        }
    }

    @Test
    void theMarginCanBeChosen() {
        View view = Framing.of(BOX).withMargin(0.25).fit(NamedView.THREE_POINT.fit(BOX, VIEWPORT));

        assertThat(reach(view, BOX)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void nearAndFarHoldForAWholeTurn() {
        View view = NamedView.THREE_POINT.fit(BOX, VIEWPORT);

        for (int azimuth = 0; azimuth < 360; azimuth += 5) {
            View turned = view.withCamera(((Orbit) view.camera()).withAzimuth(Angle.degrees(azimuth)));
            for (Vec3 corner : BOX.corners()) {
                assertThat(turned.project(corner).orElseThrow().depth()).isBetween(0.0, 1.0);
            }
        }
    }

    @Test
    void anEyeInsideTheBoxSeesFromCloseByToItsFarthestCorner() {
        View inside = View.of(LookAt.of(BOX.center(), BOX.max()), Perspective.of(Angle.degrees(60), 5, 6), VIEWPORT);

        View view = Framing.of(BOX).fitDepth(inside);

        assertThat(List.of(BOX.max(), BOX.center().lerp(BOX.max(), 0.001))).allMatch(view::sees);
    }

    private static double reach(View view, Box box) {
        double reach = 0;
        for (Vec3 corner : box.corners()) {
            Vec2 ndc = view.viewport().toNdc(pixel(view, corner));
            reach = Math.max(reach, Math.max(Math.abs(ndc.x()), Math.abs(ndc.y())));
        }
        return reach;
    }
}
