package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.shading.Property;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A floor under one lamp, against the formulas of glTF and its extensions. A lamp of intensity 1 gives π lux. */
class KhronosFormulasTest {
    private static final double BASE = 0.2;
    private static final double ROUGHNESS = 0.4;
    private static final Material PAINT =
            Material.metallicRoughness(Color.gray(BASE)).withMetallic(0).withRoughness(ROUGHNESS);

    /** Without an environment, a gloss also shows a plain sky. */
    private static final RenderOptions IN_THE_DARK = Engines.BARE.withEnvironment(Panoramas.WHITE.withStrength(0));

    /** The unit ways to the viewer and to the lamp, over a floor whose normal is Y. */
    private record Angles(Vec3 v, Vec3 l) {
        static Angles of(double viewer, double lamp) {
            return new Angles(
                    new Vec3(
                            0,
                            Angle.degrees(viewer).cos(),
                            Angle.degrees(viewer).sin()),
                    new Vec3(
                                    0.1,
                                    Angle.degrees(lamp).cos(),
                                    -Angle.degrees(lamp).sin())
                            .normalized());
        }

        Vec3 h() {
            return v.plus(l).normalized();
        }

        double fresnel(double f0) {
            return f0 + (1 - f0) * Math.pow(1 - v.dot(h()), 5);
        }

        double specular(double roughness) {
            double a2 = Math.pow(roughness, 4);
            double d = a2 / (Math.PI * Math.pow(h().y() * h().y() * (a2 - 1) + 1, 2));
            return d
                    / ((l.y() + Math.sqrt(a2 + (1 - a2) * l.y() * l.y()))
                            * (v.y() + Math.sqrt(a2 + (1 - a2) * v.y() * v.y())));
        }

        double dielectric(double f0, double weight) {
            double fresnel = weight * fresnel(f0);
            return (1 - fresnel) * BASE / Math.PI + fresnel * specular(ROUGHNESS);
        }
    }

    private static void check(Engines engine, Material material, double percent, ToDoubleFunction<Angles> brdf) {
        Scene floor = Scene.of(Node.of(Shapes.plane(20, 20), material));
        for (Angles at : List.of(Angles.of(10, 15), Angles.of(45, 40), Angles.of(70, 65), Angles.of(60, -30))) {
            View view = View.of(LookAt.of(at.v.times(5), Vec3.ZERO), Ortho.ofHeight(1, 0, 10), Viewport.of(4, 4));
            Shot shot = engine.shoot(floor, view, IN_THE_DARK.withLights(List.of(Light.directional(at.l.negated()))));
            assertThat(shot.green(new Vec2(2, 2)))
                    .as("%s", at)
                    .isCloseTo(Math.PI * at.l.y() * brdf.applyAsDouble(at), withinPercentage(percent));
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void metalAndPaint(Engines engine) {
        check(engine, PAINT, 1, at -> at.dielectric(0.04, 1));
        check(engine, PAINT.withMetallic(1), 1, at -> at.fresnel(BASE) * at.specular(ROUGHNESS));
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void indexOfRefraction(Engines engine) {
        for (double ior : new double[] {0, 1, 1.33, 2.42}) {
            check(
                    engine,
                    PAINT.withValue(Property.IOR, ior),
                    1,
                    at -> at.dielectric(Math.pow((ior - 1) / (ior + 1), 2), 1));
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void specular(Engines engine) {
        Material weak = PAINT.withValue(Property.SPECULAR_WEIGHT, 0.3);
        check(engine, weak, 1, at -> at.dielectric(0.04, 0.3));
        check(engine, weak.withColor(Property.SPECULAR_TINT, Color.gray(5)), 1, at -> at.dielectric(0.2, 0.3));
        check(engine, weak.withColor(Property.SPECULAR_TINT, Color.gray(50)), 1, at -> at.dielectric(1, 0.3));
    }

    /** The specification weighs the coat by Fresnel's term at N · V, and allows other ways; hence the tolerance. */
    @ParameterizedTest
    @EnumSource(Engines.class)
    void clearcoat(Engines engine) {
        Material coated = PAINT.withValue(Property.CLEARCOAT, 0.7).withValue(Property.CLEARCOAT_ROUGHNESS, 0.25);
        check(engine, coated, 5, at -> {
            double coat = 0.7 * (0.04 + 0.96 * Math.pow(1 - at.v.y(), 5));
            return (1 - coat) * at.dielectric(0.04, 1) + 0.7 * at.fresnel(0.04) * at.specular(0.25);
        });
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void sheen(Engines engine) {
        Material velvet = PAINT.withBaseColor(Color.BLACK)
                .withValue(Property.SPECULAR_WEIGHT, 0)
                .withColor(Property.SHEEN_COLOR, Color.gray(0.6))
                .withValue(Property.SHEEN_ROUGHNESS, 0.8);
        check(engine, velvet, 3, at -> {
            double charlie = (2 + 1 / 0.64) * Math.pow(1 - at.h().y() * at.h().y(), 0.5 / 0.64) / (2 * Math.PI);
            return 0.6 * charlie / ((1 + lambda(at.v.y(), 0.64) + lambda(at.l.y(), 0.64)) * 4 * at.v.y() * at.l.y());
        });
    }

    private static double lambda(double cosine, double alpha) {
        return Math.exp(cosine < 0.5 ? fit(cosine, alpha) : 2 * fit(0.5, alpha) - fit(1 - cosine, alpha));
    }

    /** The curve that Estevez and Kulla fitted, as KHR_materials_sheen gives it. */
    private static double fit(double x, double alpha) {
        DoubleBinaryOperator mix = (rough, smooth) -> rough + (smooth - rough) * (1 - alpha) * (1 - alpha);
        return mix.applyAsDouble(21.5473, 25.3245)
                        / (1 + mix.applyAsDouble(3.82987, 3.32435) * Math.pow(x, mix.applyAsDouble(0.19823, 0.16801)))
                + mix.applyAsDouble(-1.97760, -1.27393) * x
                + mix.applyAsDouble(-4.32054, -4.85967);
    }
}
