package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.shading.Property;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Light from all round, on a ball of radius 1. */
class EnvironmentTest {
    private static final Mesh BALL = Shapes.sphere(1, 64);
    private static final Material WHITE = Material.metallicRoughness(Color.WHITE);
    private static final Material MIRROR = WHITE.withMetallic(1).withRoughness(0);
    private static final Material MATTE = WHITE.withMetallic(0).withValue(Property.SPECULAR_WEIGHT, 0);
    private static final View FRONT = from(new Vec3(1, 2, 4));
    private static final View BACK = from(new Vec3(-1, -2, -4));

    private static View from(Vec3 eye) {
        return View.of(LookAt.of(eye, Vec3.ZERO), Ortho.ofHeight(2, 0, 10), Viewport.of(24, 24));
    }

    private static Shot shoot(Engines engine, Material material, View view, Environment environment) {
        return engine.shoot(Scene.of(Node.of(BALL, material)), view, Engines.BARE.withEnvironment(environment));
    }

    private static Vec3 normalAt(View view, Vec2 pixel) {
        Ray ray = view.rayThrough(pixel);
        double middle = -ray.origin().dot(ray.direction());
        return ray.at(middle - Math.sqrt(Math.max(0, 1 - Math.pow(ray.at(middle).length(), 2))));
    }

    static Stream<Material> whites() {
        return Stream.of(
                WHITE,
                WHITE.withValue(Property.CLEARCOAT, 1).withValue(Property.CLEARCOAT_ROUGHNESS, 0.4),
                WHITE.withColor(Property.SHEEN_COLOR, Color.WHITE).withValue(Property.SHEEN_ROUGHNESS, 0.5),
                WHITE.withValue(Property.SPECULAR_WEIGHT, 0.4).withValue(Property.IOR, 2.4));
    }

    @ParameterizedTest
    @MethodSource("whites")
    void aWhiteBallVanishesInAUniformEnvironment(Material white) {
        for (Engines engine : Engines.values()) {
            for (double metallic : new double[] {0, 0.5, 1}) {
                for (double roughness : new double[] {0, 0.5, 1}) {
                    Shot shot = shoot(
                            engine, white.withMetallic(metallic).withRoughness(roughness), FRONT, Panoramas.WHITE);
                    assertThat(shot.covered().stream().map(shot::green))
                            .as("metallic %s and roughness %s on %s", metallic, roughness, engine)
                            .hasSizeGreaterThan(400)
                            .allMatch(light -> Math.abs(light - 1) < 0.03);
                }
            }
        }
    }

    /** A source of some radius in degrees, which gives a surface that faces it some light, in a dim sky. */
    @ParameterizedTest
    @CsvSource({"1, 3, 0.5", "1, 3, 1", "15, 1, -0.7"})
    void aMatteBallGetsTheIrradiance(double radius, double light, double height) {
        Vec3 toSun = new Vec3(-Math.sqrt(1 - height * height), height, 0.01).normalized();
        Vec3 sun = new Vec3(1, 0.9, 0.7)
                .times(light / Math.pow(Angle.degrees(radius).sin(), 2));
        double edge = Angle.degrees(radius).cos();
        checkIrradiance(Panoramas.paint(
                256, 128, d -> Panoramas.compass(d).times(0.4).plus(d.dot(toSun) > edge ? sun : Vec3.ZERO)));
    }

    @Test
    void aMatteBallGetsTheIrradianceOfManySmallLamps() {
        Random random = new Random(3);
        checkIrradiance(Panoramas.paint(
                1024, 512, d -> new Vec3(1, 1, 1).times(random.nextInt(20_000) == 0 ? 20_000 : 0.05)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"aircraft_workshop_01_1k.hdr", "spruit_sunrise_1k_HDR.hdr"})
    void aMatteBallGetsTheIrradianceOfAPhotograph(String name) {
        Path file = Needs.publicModels().resolveSibling("samples/environments").resolve(name);
        Needs.that(Files.exists(file), file.toString());
        checkIrradiance(Engines.SOFTWARE.get().formats().loadEnvironment(file));
    }

    private static void checkIrradiance(Environment environment) {
        for (View view : List.of(FRONT, BACK)) {
            View large = view.withViewport(Viewport.of(128, 128));
            Shot shot = shoot(Engines.SOFTWARE, MATTE, large, environment);
            for (int i = 0; i < 24; i++) {
                Vec2 onSpiral = new Vec2(Math.cos(2.4 * i), Math.sin(2.4 * i)).times(12.5 * Math.sqrt(i));
                Vec2 pixel = new Vec2(Math.rint(onSpiral.x()) + 64.5, Math.rint(onSpiral.y()) + 64.5);
                Vec3 expected = Panoramas.matte(environment, normalAt(large, pixel));
                assertThat(shot.color(pixel).distanceTo(expected) / expected.length())
                        .as("%s against %s at %s", shot.color(pixel), expected, pixel)
                        .isLessThan(0.03);
            }
        }
    }

    static Stream<Arguments> placings() {
        return Stream.of(Engines.values())
                .flatMap(engine -> Stream.of(
                        Arguments.of(engine, UpAxis.Y, 0, 1),
                        Arguments.of(engine, UpAxis.Y, 70, 2),
                        Arguments.of(engine, UpAxis.Z, -110, 0.5)));
    }

    @ParameterizedTest
    @MethodSource("placings")
    void aMirrorAndTheBackgroundShowEachDirectionInItsPlace(Engines engine, UpAxis up, double turn, double strength) {
        RenderOptions options = Engines.BARE
                .withUp(up)
                .withEnvironmentBackground(true)
                .withEnvironment(Panoramas.COMPASS.withTurn(Angle.degrees(turn)).withStrength(strength));
        Scene scene = Scene.of(Node.of(BALL, MIRROR));
        for (Projections projection : Projections.values()) {
            View view = projection.view().withViewport(Viewport.of(64, 48));
            Shot shot = engine.shoot(scene, view, options);
            for (Vec2 pixel : shot.covered()) {
                Optional<Ray> sight = view.findRayThrough(pixel);
                double miss = sight.map(ray -> ray.direction().dot(ray.origin()) > 0 ? 2 : ray.distanceTo(Vec3.ZERO))
                        .orElse(1.0);
                if (miss < 0.6 || miss > 1.15) {
                    Vec3 d = sight.orElseThrow().direction();
                    Vec3 normal = normalAt(view, pixel);
                    d = miss < 1 ? d.minus(normal.times(2 * d.dot(normal))) : d;
                    d = up == UpAxis.Z ? new Vec3(d.x(), d.z(), -d.y()) : d;
                    d = Quaternion.about(Vec3.Y, Angle.degrees(-turn)).rotate(d);
                    assertThat(shot.color(pixel).times(1 / strength).distanceTo(Panoramas.compass(d)))
                            .as("%s at %s", projection, pixel)
                            .isLessThan(0.04);
                }
            }
        }
    }

    /** The upper half is white, and the lower black. */
    @ParameterizedTest
    @CsvSource({"1, 2", "7, 1502"})
    void aPanoramaMayBeOfAnySize(int width, int height) {
        Environment half = Panoramas.paint(width, height, d -> new Vec3(1, 1, 1).times(d.y() > 0 ? 1 : 0));
        View view = FRONT.withProjection(Ortho.ofHeight(1.4, 0, 10)).withViewport(Viewport.of(48, 48));
        Shot shot = shoot(Engines.SOFTWARE, MATTE, view, half);
        for (Vec2 pixel : shot.pixels()) {
            assertThat(shot.green(pixel)).isCloseTo((1 + normalAt(view, pixel).y()) / 2, within(0.02));
        }
    }

    @Test
    void aBlackEnvironmentGivesNoLight() {
        Shot shot = shoot(Engines.SOFTWARE, WHITE, FRONT, Environment.of(2, 1, new float[6]));
        assertThat(shot.totalGreen()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void theGroundShowsOnlyTheSunsShadowOverNothing(Engines engine) {
        Environment sky = Environment.sky().withTurn(Angle.degrees(130));
        Vec3 fall = sky.sun(UpAxis.Y).orElseThrow().direction();
        Scene scene = Scene.of(Node.of(Shapes.box(0.6, 1.1, 0.6), WHITE).setPosition(0, 0.55, 0));
        RenderOptions options =
                Engines.BARE.withEnvironment(sky).withGround(true).withShadows(true);
        double sun = sky.sun(UpAxis.Y).orElseThrow().color().green() * -fall.y();
        double share = sun / Panoramas.matte(sky, Vec3.Y).y();
        Vec3 shadow = new Vec3(fall.x(), 0, fall.z()).times(0.9 / -fall.y());
        for (Projections projection : Projections.values()) {
            View view = projection.view();
            Shot shot = engine.shoot(scene, view, options);
            assertThat(shot.alpha(Shot.placeOf(new Vec3(1.5, 0, 1.5), view)))
                    .as("%s", projection)
                    .isLessThan(0.02);
            View above = view.withCamera(LookAt.of(view.pose().position().plus(shadow), shadow));
            Shot over = engine.shoot(scene, above, options);
            Vec2 dark = Shot.placeOf(shadow, above);
            assertThat(over.alpha(dark)).as("%s", projection).isCloseTo(share, within(0.06));
            assertThat(over.color(dark)).isEqualTo(Vec3.ZERO);
        }
    }
}
