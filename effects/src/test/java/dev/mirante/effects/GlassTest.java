package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.shading.Property;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A pane over a floor that is white where x is positive and black elsewhere, seen from above. */
class GlassTest {
    private static final Material GLASS = Material.metallicRoughness(Color.WHITE)
            .withMetallic(0)
            .withRoughness(0)
            .withValue(Property.TRANSMISSION, 1);
    private static final RenderOptions DARK = Engines.BARE.withLights(List.of());
    private static final Camera ABOVE = new LookAt(new Vec3(0, 6, 0), Vec3.ZERO, Vec3.Z.negated());
    private static final View VIEW = View.of(ABOVE, Ortho.ofHeight(2, 0, 10), Viewport.of(128, 64));
    private static final double PIXEL = 2.0 / 64;

    private static Scene under(Material pane, double tilt) {
        return Scene.of(
                Node.of(Shapes.plane(8, 8), Material.unlit(Color.WHITE)).setPosition(4, 0, 0),
                Node.of(Shapes.plane(8, 8), Material.unlit(Color.BLACK)).setPosition(-4, 0, 0),
                Node.of(Shapes.plane(6, 6), pane)
                        .setPosition(0, 3, 0)
                        .setRotation(Quaternion.about(Vec3.Z, Angle.degrees(tilt))));
    }

    /** Returns the middle row, as shares of its right end. */
    private static double[] profileOf(Shot shot) {
        double[] row = new double[128];
        Arrays.setAll(row, x -> shot.green(new Vec2(x, 32)) / shot.green(new Vec2(127, 32)));
        return row;
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void whatIsNotReflectedPassesTintedAndDimmedByBeersLaw(Engines engine) {
        Material tinted = GLASS.withBaseColor(Color.gray(0.8))
                .withValue(Property.TRANSMISSION, 0.9)
                .withValue(Property.THICKNESS, 0.6)
                .withValue(Property.ATTENUATION_DISTANCE, 0.3)
                .withColor(Property.ATTENUATION_COLOR, Color.linear(1, 0.5, 0.1));
        Vec3 expected = new Vec3(1, 0.25, 0.01).times(0.96 * 0.8 * 0.9);
        for (Projection projection : List.of(
                VIEW.projection(), Perspective.of(Angle.degrees(30), 1, 10), new Fisheye(Angle.degrees(120), 1, 10))) {
            Shot shot = engine.shoot(under(tinted, 0), VIEW.withProjection(projection), DARK);
            assertThat(shot.color(new Vec2(70, 32)).distanceTo(expected))
                    .as("%s", projection)
                    .isLessThan(0.01);
            assertThat(shot.green(new Vec2(58, 32))).isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5, 30", "1.5, -40", "2.4, 30", "1, 30"})
    void aThickPaneShiftsWhatIsBehindBySnellsLaw(double ior, double tilt) {
        Material thick = GLASS.withValue(Property.IOR, ior).withValue(Property.THICKNESS, 2);
        double bend = Math.toRadians(tilt) - Math.asin(Angle.degrees(tilt).sin() / ior);
        for (Engines engine : Engines.values()) {
            double white = Arrays.stream(profileOf(engine.shoot(under(thick, tilt), VIEW, DARK)))
                    .sum();
            assertThat(white - 64).as("on %s", engine).isCloseTo(2 * Math.sin(bend) / PIXEL, within(1.0));
        }
    }

    @ParameterizedTest
    @EnumSource(Engines.class)
    void rougherGlassBlursMoreAndMovesNothing(Engines engine) {
        double before = -1;
        for (double roughness : new double[] {0, 0.15, 0.25, 0.35}) {
            double[] row = profileOf(engine.shoot(under(GLASS.withRoughness(roughness), 0), VIEW, DARK));
            double blur = Arrays.stream(row).map(share -> share * (1 - share)).sum();
            assertThat(blur).isGreaterThan(before + 0.5);
            assertThat(Arrays.stream(row).sum()).isCloseTo(64, within(1.5));
            before = blur;
        }
    }

    @Test
    void crossingFacesBlendInTheOrderOfEachPixel() {
        Scene scene = new Scene();
        for (int side = -1; side <= 1; side += 2) {
            Color color = (side < 0 ? Color.linear(1, 0, 0) : Color.linear(0, 1, 0)).withAlpha(0.5);
            scene.add(Node.of(Shapes.plane(6, 6), Material.unlit(color).withAlphaMode(Material.AlphaMode.BLEND))
                    .setRotation(Quaternion.about(Vec3.Z, Angle.degrees(30.0 * side))));
        }
        for (int samples : new int[] {1, 4}) {
            Shot shot = Engines.SOFTWARE.shoot(scene, VIEW, DARK.withSamples(samples));
            assertThat(shot.color(new Vec2(60, 20)).distanceTo(new Vec3(0.5, 0.25, 0)))
                    .isLessThan(0.01);
            assertThat(shot.color(new Vec2(68, 20)).distanceTo(new Vec3(0.25, 0.5, 0)))
                    .isLessThan(0.01);
        }
    }
}
