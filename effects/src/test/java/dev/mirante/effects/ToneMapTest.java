package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToneMapTest {
    /** One for each column: four hues, from far below black to far above white. */
    private static final List<Color> LIGHTS = Stream.of(
                    0.0, 0.001, 0.02, 0.07, 0.18, 0.5, 0.79, 0.85, 1.0, 3.0, 9.0, 2e3)
            .flatMap(level -> Stream.of(
                            Color.WHITE, Color.linear(1, 0.4, 0.1), Color.linear(0.3, 1, 0.6), Color.linear(0, 0, 1))
                    .map(hue -> hue.times(level)))
            .toList();

    private static Scene chart() {
        Scene chart = new Scene();
        for (int x = 0; x < LIGHTS.size(); x++) {
            chart.add(Node.of(Flat.rectangle(x, 0, x + 1, Flat.HEIGHT, 5), Flat.glowing(LIGHTS.get(x))));
        }
        return chart;
    }

    @ParameterizedTest
    @EnumSource
    void linearLightIsNeitherCutOffNorExposedNorMapped(Engines engine) {
        RenderOptions mapped = Flat.NO_LIGHTS.withExposure(-2).withToneMap(ToneMap.ACES);
        for (RenderOptions options : List.of(Flat.NO_LIGHTS, mapped, mapped.withSamples(1))) {
            Frame frame = engine.get().render(chart(), Flat.VIEW, options, Frame.Output.LINEAR);
            for (int x = 0; x < LIGHTS.size(); x++) {
                double[] light = Flat.channels(LIGHTS.get(x));
                assertThat(Flat.lightAt(frame, x, 9))
                        .containsExactly(light, within(1e-6 + 1e-3 * light[2] + 1e-3 * light[0]));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEmissiveStrengthOfNineReadsNineThroughAnyLens(Engines engine) {
        Scene lamp = Scene.of(Node.of(Shapes.plane(40, 40), Flat.glowing(Color.WHITE.times(9))));
        for (Projections projection : Projections.values()) {
            Frame frame = engine.get().render(lamp, projection.view(), Flat.NO_LIGHTS, Frame.Output.LINEAR);
            assertThat(Flat.lightAt(frame, frame.width() / 2, frame.height() / 2))
                    .as("%s", projection)
                    .containsExactly(new double[] {9, 9, 9}, within(1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource
    void exposedLightFollowsThePublishedCurves(Engines engine) {
        for (ToneMap map : ToneMap.values()) {
            for (double stops : new double[] {0, -3, 1.5}) {
                Frame frame = engine.get()
                        .render(
                                chart(),
                                Flat.VIEW,
                                Flat.NO_LIGHTS.withToneMap(map).withExposure(stops));
                for (int x = 0; x < LIGHTS.size(); x++) {
                    double[] exposed = Flat.channels(LIGHTS.get(x).times(Math.pow(2, stops)));
                    Flat.assertShows(frame, x, 9, PublishedToneMaps.apply(map, exposed));
                }
            }
        }
    }
}
