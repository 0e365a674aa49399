package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FogTest {
    private static final double DENSITY = 0.15;
    private static final Color HAZE = Color.linear(0.2, 0.5, 0.7);
    private static final Color FLOOR = Color.linear(2, 0.1, 0.4);
    private static final Fog FOG = new Fog(DENSITY, HAZE);
    private static final Effect HALVE = picture -> picture.recolor(
            pixel -> new Rgba(pixel.color().rgb().times(0.5), pixel.color().alpha()));

    static Stream<Arguments> cases() {
        return Arrays.stream(Engines.values())
                .flatMap(engine -> Stream.of(
                                Projections.PERSPECTIVE, Projections.ORTHO, Projections.OBLIQUE, Projections.FISHEYE)
                        .flatMap(projection ->
                                Stream.of(1, 4).map(samples -> Arguments.of(engine, projection, samples))));
    }

    private static double[] fogged(Color light, double distance) {
        double kept = Math.exp(-DENSITY * distance);
        double[] surface = Flat.channels(light);
        double[] haze = Flat.channels(HAZE);
        return IntStream.range(0, 3)
                .mapToDouble(i -> surface[i] * kept + haze[i] * (1 - kept))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void followsItsFormulaFirstAndAfterAnotherEffect(Engines engine, Projections projection, int samples) {
        Scene scene = Scene.of(Node.of(Shapes.plane(12, 12), Flat.glowing(FLOOR)));
        View view = projection.view();
        RenderOptions options = Flat.NO_LIGHTS.withSamples(samples);
        Frame first = engine.get().render(scene, view, options.withEffect(FOG), Frame.Output.LINEAR);
        Frame second = engine.get().render(scene, view, options.withEffects(List.of(HALVE, FOG)), Frame.Output.LINEAR);

        int checked = 0;
        for (int y = 0; y < first.height(); y += 5) {
            for (int x = 0; x < first.width(); x += 5) {
                Optional<Vec3> point = view.findRayThrough(new Vec2(x + 0.5, y + 0.5))
                        .filter(ray -> ray.direction().normalized().y() < -0.3)
                        .map(ray -> ray.at(-ray.origin().y() / ray.direction().y()))
                        .filter(at -> at.length() < 4 && view.project(at).isPresent());
                boolean clearOfRim = view.isPlanar()
                        || new Vec2(x, y).distanceTo(view.viewport().center()) < first.height() / 2.0 - 3;
                if (point.isPresent() && clearOfRim) {
                    Vec3 inEye = view.pose().toEye(point.get());
                    double distance = view.isParallel() ? -inEye.z() : inEye.length();
                    // A lens takes its samples from planar patches, up to half a pixel from the centre.
                    double slack = view.isPlanar() ? 0.002 : 0.025;
                    assertThat(Flat.lightAt(first, x, y))
                            .as("first, at %d, %d", x, y)
                            .containsExactly(fogged(FLOOR, distance), within(slack));
                    assertThat(Flat.lightAt(second, x, y))
                            .as("second, at %d, %d", x, y)
                            .containsExactly(fogged(FLOOR.times(0.5), distance), within(slack));
                    Flat.assertShows(first, x, y, Flat.lightAt(first, x, y));
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void thickFogOfTheBackgroundsColorLeavesNoFringe(Engines engine, Projections projection, int samples) {
        Scene scene = Scene.of(Node.of(Shapes.sphere(0.8, 12), Material.unlit(Color.BLACK)));
        Fog thick = new Fog(50, Color.WHITE);
        for (List<Effect> effects : List.of(List.<Effect>of(thick), List.of(HALVE, thick))) {
            RenderOptions options = Flat.NO_LIGHTS.withSamples(samples).withEffects(effects);
            Frame frame = engine.get().render(scene, projection.view(), options, Frame.Output.IDS);
            assertThat(Arrays.stream(frame.ids()).max()).hasValue(0);
            assertThat(Arrays.stream(frame.pixels())
                            .map(pixel -> pixel & 0xFF)
                            .min()
                            .orElseThrow())
                    .as("the darkest pixel with %d effects", effects.size())
                    .isGreaterThanOrEqualTo(254);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachOfTwoLayersHasItsOwnDistanceAndTheBackgroundHasNone(Engines engine) {
        Material veil = Material.unlit(Color.WHITE.withAlpha(0.5)).withAlphaMode(Material.AlphaMode.BLEND);
        Scene scene = Scene.of(
                Node.of(Flat.rectangle(0, 0, 20, 20, 2), veil),
                Node.of(Flat.rectangle(0, 0, 20, 20, 9), Flat.glowing(FLOOR)));
        Frame frame = engine.get().render(scene, Flat.VIEW, Flat.NO_LIGHTS.withEffect(FOG), Frame.Output.LINEAR);

        double[] near = fogged(Color.WHITE, 2);
        double[] far = fogged(FLOOR, 9);
        double[] both =
                IntStream.range(0, 3).mapToDouble(i -> (near[i] + far[i]) / 2).toArray();
        assertThat(Flat.lightAt(frame, 5, 9)).containsExactly(both, within(0.002));
        Flat.assertShows(frame, 5, 9, both);
        assertThat(frame.pixelAt(30, 9)).isEqualTo(0xFFFFFFFF);
    }
}
