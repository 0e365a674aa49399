package dev.mirante.camera;

import static dev.mirante.camera.Geometry.assertClose;
import static dev.mirante.camera.Geometry.pixel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NamedViewTest {
    private static final Box CUBE = new Box(Vec3.ZERO, new Vec3(1, 1, 1));
    private static final Viewport VIEWPORT = Viewport.of(800, 600);

    /** The drawn edges of a unit cube towards its right, top and front, with y up, as multiples of the upright one. */
    private record Edges(Vec2 right, Vec2 up, Vec2 front) {
        static Edges of(NamedView name, UpAxis axis) {
            View view = name.fit(CUBE, VIEWPORT, axis);
            Vec2 up = drawn(view, axis.vector());
            return new Edges(
                    drawn(view, Vec3.X).times(1 / up.length()),
                    up.normalized(),
                    drawn(view, Vec3.X.cross(axis.vector())).times(1 / up.length()));
        }

        private static Vec2 drawn(View view, Vec3 edge) {
            Vec2 inWindow = pixel(view, edge).minus(pixel(view, Vec3.ZERO));
            return new Vec2(inWindow.x(), -inWindow.y());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CAVALIER, 1, 0, 1, 225",
        "CABINET, 1, 0, 0.5, 225",
        "ISOMETRIC, 1, -30, 1, 210",
        "DIMETRIC, 1, -7.180756, 0.5, 221.409622",
        "MILITARY, 1, -45, 1, 225"
    })
    void edgesHaveTheirStandardScalesAndAngles(
            NamedView name, double rightScale, double rightAngle, double frontScale, double frontAngle) {
        for (UpAxis axis : UpAxis.values()) {
            Edges edges = Edges.of(name, axis);

            assertClose(edges.up(), new Vec2(0, 1), 1e-12);
            assertClose(edges.right(), polar(rightScale, rightAngle), 1e-8);
            assertClose(edges.front(), polar(frontScale, frontAngle), 1e-8);
        }
    }

    @Test
    void gameIsometricAxesClimbOnePixelInTwo() {
        Vec2 right = Edges.of(NamedView.GAME_ISOMETRIC, UpAxis.Y).right();

        assertThat(right.y() / right.x()).isCloseTo(-0.5, within(1e-12));
    }

    @Test
    void theSixPrincipalViewsLookExactlyAlongTheAxes() {
        assertThat(pose(NamedView.FRONT, UpAxis.Y).back()).isEqualTo(Vec3.Z);
        assertThat(pose(NamedView.BACK, UpAxis.Z).back()).isEqualTo(Vec3.Y);
        assertThat(pose(NamedView.RIGHT, UpAxis.Z).back()).isEqualTo(Vec3.X);
        assertThat(pose(NamedView.LEFT, UpAxis.Y).forward()).isEqualTo(Vec3.X);
        assertThat(pose(NamedView.TOP, UpAxis.Z).rotation()).isEqualTo(Pose.IDENTITY.rotation());
        assertThat(pose(NamedView.BOTTOM, UpAxis.Y).up()).isEqualTo(Vec3.Z);
    }

    @ParameterizedTest
    @EnumSource
    void theClassifierRecognizesEveryNamedView(NamedView name) {
        ViewKind expected = switch (name) {
            case FRONT, BACK, LEFT, RIGHT -> ViewKind.ELEVATION;
            case TOP, BOTTOM -> ViewKind.PLAN;
            case GAME_ISOMETRIC -> ViewKind.DIMETRIC;
            default -> ViewKind.valueOf(name.name());
        };

        for (UpAxis axis : UpAxis.values()) {
            assertThat(ViewKind.of(name.fit(CUBE, VIEWPORT, axis), axis)).isEqualTo(expected);
        }
        assertThat(NamedView.byLabel(name.label())).contains(name);
    }

    @Test
    void inTwoPointPerspectiveVerticalsStayVerticalAndLevelLinesMeet() {
        View view = NamedView.TWO_POINT.fit(CUBE, VIEWPORT);
        Vec2 meeting = view.vanishingPoint(Vec3.X).orElseThrow();

        assertThat(view.vanishingPoint(Vec3.Y)).isEmpty();
        assertThat(pixel(view, Vec3.Y).x()).isCloseTo(pixel(view, Vec3.ZERO).x(), within(1e-9));
        assertClose(pixel(view, new Vec3(-1e12, 5, 7)), meeting, 1e-6);
    }

    private static Pose pose(NamedView name, UpAxis axis) {
        return name.fit(CUBE, VIEWPORT, axis).pose();
    }

    private static Vec2 polar(double length, double degrees) {
        return new Vec2(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))).times(length);
    }
}
