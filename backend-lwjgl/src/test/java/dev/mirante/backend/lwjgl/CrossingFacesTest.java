package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CrossingFacesTest {
    private static final Viewport AREA = Viewport.of(120, 90);
    private static final RenderOptions ON_WHITE = RenderOptions.DEFAULT.withBackground(Color.WHITE);
    private static final List<Color> COLORS =
            List.of(Color.linear(1, 0, 0), Color.linear(0, 1, 0), Color.linear(0, 0, 1));

    private final Mirante software = Mirante.create();

    @SuppressWarnings("NullAway.Init")
    private Mirante openGl;

    @BeforeAll
    void start() {
        openGl = Mirante.create(OpenGl.backend());
    }

    @AfterAll
    void stop() {
        software.close();
        if (openGl != null) {
            openGl.close();
        }
    }

    private static Material film(Color color, double alpha) {
        return Material.unlit(color.withAlpha(alpha))
                .withAlphaMode(Material.AlphaMode.BLEND)
                .withTwoSided(true);
    }

    /** Returns a rectangle in the plane z = slope x, from x = left to 2. */
    private static Node pane(float slope, float left, Material material) {
        return Node.of(
                Mesh.builder(Mesh.Primitive.TRIANGLES)
                        .set(
                                Mesh.Attribute.POSITION,
                                left,
                                -1,
                                left * slope,
                                2,
                                -1,
                                2 * slope,
                                2,
                                1,
                                2 * slope,
                                left,
                                1,
                                left * slope)
                        .indices(0, 1, 2, 0, 2, 3)
                        .build(),
                material);
    }

    /** Returns panes that cross in the y axis. On the right each is before the last, and on the left behind it. */
    static Scene fan(int count) {
        Scene scene = new Scene();
        for (int i = 0; i < count; i++) {
            scene.add(pane((i - (count - 1) / 2f) / count, -2, film(COLORS.get(i % 3), 0.5)));
        }
        return scene;
    }

    /** Returns the pixel that some panes of a fan give, laid over white in turn. */
    private static int over(IntStream panes) {
        double[] rgb = {1, 1, 1};
        panes.forEach(i -> {
            for (int channel = 0; channel < 3; channel++) {
                rgb[channel] = (rgb[channel] + (channel == i % 3 ? 1 : 0)) / 2;
            }
        });
        return Color.linear(rgb[0], rgb[1], rgb[2]).toArgb();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void upToEightLayersBlendByTheFormula(int samples) {
        for (int count : new int[] {2, 3, 8}) {
            Scene scene = fan(count);
            Frame frame =
                    openGl.render(scene, NamedView.FRONT.fit(scene.bounds(), AREA), ON_WHITE.withSamples(samples));
            int right = over(IntStream.range(0, count));
            int left = over(IntStream.range(0, count).map(i -> count - 1 - i));
            for (int y = 35; y < 55; y++) {
                for (int x = 2; x < 35; x++) {
                    assertThat(Pixels.distance(frame.pixelAt(60 + x, y), right)).isLessThan(3);
                    assertThat(Pixels.distance(frame.pixelAt(59 - x, y), left)).isLessThan(3);
                }
            }
        }
    }

    /** Black faces give the same in any order, so the painter's single pass says how many there are. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void everyFragmentIsDrawnOnceHoweverManyLayersThereAre(int samples) {
        Scene scene = new Scene();
        for (int i = 0; i < 7; i++) {
            scene.add(Node.of(Shapes.sphere(1, 12), film(Color.BLACK, 0.1))
                    .setPosition(0.5 * Math.cos(i), 0.1 * i, 0.5 * Math.sin(i)));
        }
        View view = NamedView.THREE_POINT.fit(scene.bounds(), AREA);
        RenderOptions options = ON_WHITE.withSamples(samples);
        Frame once = openGl.render(scene, view, options.withVisibility(Visibility.PAINTER));
        assertThat(Pixels.distance(
                        once.pixelAt(60, 45), Color.gray(Math.pow(0.9, 14)).toArgb()))
                .isLessThan(3);
        assertThat(openGl.render(scene, view, options).pixels()).isEqualTo(once.pixels());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void ballsInOneAnotherLookAsInSoftware(int samples) {
        Scene scene = Scene.of(Node.of(Shapes.box(3, 0.2, 1), Material.DEFAULT));
        for (int i = 0; i < 3; i++) {
            scene.add(Node.of(Shapes.sphere(1, 8), film(COLORS.get(i), 0.6))
                    .setPosition(0.6 * Math.cos(2 * i), 0.1 * i, 0.6 * Math.sin(2 * i)));
        }
        assertAsInSoftware(scene, ON_WHITE.withSamples(samples), samples == 1 ? 0.003 : 0.04);
    }

    @Test
    void facesInOnePlaneKeepTheirOrder() {
        Scene scene = fan(2);
        for (int i = 0; i < 3; i++) {
            scene.add(pane(0.7f, -1.9f + 0.43f * i, film(COLORS.get(i), 0.7)));
        }
        assertAsInSoftware(scene, ON_WHITE.withSamples(1), 0.003);
    }

    @Test
    void hiddenFacesUseUpNoLayers() {
        Scene scene = fan(3).add(pane(0, -2, Material.unlit(Color.WHITE)).setPosition(0, 0, -1));
        for (int i = 0; i < 9; i++) {
            scene.add(pane(0, -2, film(Color.BLACK, 0.5)).setPosition(0, 0, -2 - i));
        }
        Frame frame = openGl.render(scene, NamedView.FRONT.fit(scene.bounds(), AREA), ON_WHITE);
        assertThat(Pixels.distance(frame.pixelAt(75, 45), over(IntStream.of(0, 1, 2))))
                .isLessThan(3);
        assertThat(Pixels.distance(frame.pixelAt(45, 45), over(IntStream.of(2, 1, 0))))
                .isLessThan(3);
    }

    private void assertAsInSoftware(Scene scene, RenderOptions options, double share) {
        for (NamedView named : List.of(NamedView.THREE_POINT, NamedView.CABINET)) {
            View view = named.fit(scene.bounds(), AREA);
            assertThat(Pixels.shareUnlike(
                            software.render(scene, view, options), openGl.render(scene, view, options), AREA))
                    .as("%s", named)
                    .isLessThan(share);
        }
    }
}
