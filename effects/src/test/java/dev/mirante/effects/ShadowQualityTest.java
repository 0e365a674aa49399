package dev.mirante.effects;

import static dev.mirante.effects.CastShadows.CHALK;
import static dev.mirante.effects.CastShadows.lamp;
import static dev.mirante.effects.CastShadows.stillLife;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What lies near a shadow's edge, and what must not be taken for a shadow. */
class ShadowQualityTest {
    private static RenderOptions under(Light lamp) {
        return Engines.BARE.withLights(List.of(lamp)).withShadows(true);
    }

    @ParameterizedTest
    @CsvSource({"8, 0", "48, 0", "16, 28"})
    void aSmoothBallDoesNotShadowItself(int segments, double size) {
        Scene ball = Scene.of(Node.of(Shapes.sphere(2, segments), CHALK));
        View view = Projections.PERSPECTIVE.view();
        RenderOptions options = under(Light.directional(new Vec3(1, -0.5, 0.1)).withApparentSize(Angle.degrees(size)));
        for (Engines engine : Engines.values()) {
            assertThat(engine.shoot(ball, view, options)
                            .shareUnlike(engine.shoot(ball, view, options.withShadows(false)), 0.03))
                    .isLessThan(0.002);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0", "5, 0", "2, 2", "20, 28"})
    void aFloorDoesNotShadowItself(double height, double size) {
        Scene floor = Scene.of(Node.of(Shapes.plane(40, 40), CHALK));
        View view = Projections.PERSPECTIVE.view();
        double sine = Angle.degrees(height).sin();
        Light sun = Light.directional(new Vec3(0.6, -sine, 0.8)).withApparentSize(Angle.degrees(size));
        Light bulb = Light.point(new Vec3(-6, 10 * sine, -8)).withDiameter(size / 6);
        for (Engines engine : Engines.values()) {
            for (Light lamp : List.of(sun.withIntensity(1 / sine), bulb.withIntensity(100 / sine))) {
                Shot open = engine.shoot(floor, view, under(lamp).withShadows(false));
                assertThat(engine.shoot(floor, view, under(lamp)).shareUnlike(open, 0.01))
                        .as("%s on %s", lamp.kind(), engine)
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 0.3", "10, 1", "28, 1"})
    void aShadowBeginsAtTheFootOfAThinWall(double size, double fall) {
        Scene scene = Scene.of(
                Node.of(Shapes.plane(8, 8), CHALK),
                Node.of(Shapes.box(4, 1, 0.002), CHALK).setPosition(0, 0.5, 0));
        View view = Projections.PERSPECTIVE.view();
        Light sun = Light.directional(new Vec3(0.2, -fall, 1)).withApparentSize(Angle.degrees(size));
        for (Engines engine : Engines.values()) {
            Shot shot = engine.shoot(scene, view, under(sun));
            for (double x = -1; x <= 1; x += 0.05) {
                Vec2 foot = Shot.placeOf(new Vec3(x, 0, 0), view);
                assertThat(shot.green(foot.plus(new Vec2(0, 1.5))))
                        .as("at %s on %s", x, engine)
                        .isLessThan(0.03);
            }
        }
    }

    /** The camera slides by whole pixels, so the pictures must be the same but for that shift. */
    @ParameterizedTest
    @MethodSource("dev.mirante.effects.ShadowRayTest#kinds")
    void edgesStayStillWhileTheCameraSlides(Light.Kind kind) {
        Scene scene = stillLife(Vec3.ZERO, 1);
        scene.find("floor").orElseThrow().setScale(20);
        View view = Projections.ORTHO.view();
        RenderOptions options = under(lamp(kind, Vec3.ZERO, 1));
        Shot first = Engines.SOFTWARE.shoot(scene, view, options);
        for (int step = 1; step < 40; step += 13) {
            Pose pose = view.pose();
            Pose slid = pose.withPosition(pose.toWorld(Vec3.X.times(step * 5.0 / Projections.SIZE.height())));
            Shot next = Engines.SOFTWARE.shoot(scene, view.withCamera(slid), options);
            Vec2 shift = new Vec2(step, 0);
            assertThat(first.pixels().stream()
                            .filter(pixel -> pixel.x() > shift.x())
                            .filter(pixel -> Math.abs(first.green(pixel) - next.green(pixel.minus(shift))) > 0.03)
                            .count())
                    .as("after %d pixels", step)
                    .isLessThan(5);
        }
    }

    /** A camera that rolls by a quarter turn sees the same points in a square picture. */
    @ParameterizedTest
    @MethodSource("dev.mirante.effects.ShadowRayTest#kinds")
    void edgesStayStillWhileTheCameraTurns(Light.Kind kind) {
        Scene scene = stillLife(Vec3.ZERO, 1);
        scene.find("floor").orElseThrow().setScale(20);
        View view = Projections.PERSPECTIVE.view().withViewport(Viewport.of(120, 120));
        Pose pose = view.pose();
        View rolled = view.withCamera(Pose.of(pose.position(), pose.back(), pose.right()));
        RenderOptions options = under(lamp(kind, Vec3.ZERO, 1));
        Shot first = Engines.SOFTWARE.shoot(scene, view, options);
        Shot next = Engines.SOFTWARE.shoot(scene, rolled, options);
        assertThat(first.pixels().stream()
                        .filter(p -> Math.abs(first.green(p) - next.green(new Vec2(p.y(), 120 - p.x()))) > 0.03)
                        .count())
                .isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"4, 2", "10, 1", "10, 3", "28, 0.5", "28, 2"})
    void aSunsPenumbraIsTheShareOfItsDiscThatShows(double size, double height) {
        double radius = height * Angle.degrees(size / 2).tan();
        checkPenumbra(Light.directional(Vec3.Y.negated()).withApparentSize(Angle.degrees(size)), height, radius);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 2", "1, 1", "1, 2", "0.3, 3"})
    void aBulbsPenumbraIsTheShareOfItsDiscThatShows(double diameter, double height) {
        double radius = diameter / 2 * height / (4 - height);
        checkPenumbra(Light.point(new Vec3(0, 4, 0)).withDiameter(diameter).withIntensity(16), height, radius);
    }

    /** A roof covers all x below 0, and the floor is seen from under it. */
    private static void checkPenumbra(Light lamp, double height, double radius) {
        Scene scene = Scene.of(
                Node.of(Shapes.plane(6, 6), CHALK),
                Node.of(Shapes.plane(3, 6), CHALK).setPosition(-1.5, height, 0));
        View view = View.of(
                new LookAt(new Vec3(0, 0.2, 0), Vec3.ZERO, Vec3.Z.negated()),
                Ortho.ofHeight(radius, 0, 1),
                Viewport.of(128, 32));
        DoubleUnaryOperator disc = t -> 0.5 + (Math.asin(t) + t * Math.sqrt(1 - t * t)) / Math.PI;
        for (Engines engine : Engines.values()) {
            Shot open = engine.shoot(scene, view, under(lamp).withShadows(false));
            Shot shot = engine.shoot(scene, view, under(lamp));
            for (int x = 0; x < 128; x++) {
                Vec2 pixel = new Vec2(x + 0.5, 16);
                assertThat(shot.green(pixel) / open.green(pixel))
                        .as("column %d on %s", x, engine)
                        .isCloseTo(disc.applyAsDouble(Math.max(-1, Math.min(1, (x - 63.5) / 32))), within(0.08));
            }
        }
    }

    @Test
    void theBackendsAgreeOnSeveralLampsAtOnce() {
        RenderOptions options = Engines.BARE
                .withShadows(true)
                .withLights(List.of(
                        lamp(Light.Kind.POINT, Vec3.X, 1).withDiameter(0.4),
                        Light.ambient().withIntensity(0.1),
                        Light.directional(new Vec3(-1, -1, 0)).withIntensity(0.4),
                        lamp(Light.Kind.SPOT, Vec3.ZERO, 1).withColor(Color.linear(0.5, 0.2, 0)),
                        Light.directional(new Vec3(0, -1, 1)).withApparentSize(Angle.degrees(10))));
        Scene scene = stillLife(Vec3.ZERO, 1);
        View view = Projections.PERSPECTIVE.view();
        assertThat(Engines.SOFTWARE
                        .shoot(scene, view, options)
                        .shareUnlike(Engines.OPENGL.shoot(scene, view, options), 0.02))
                .isLessThan(0.01);
    }
}
