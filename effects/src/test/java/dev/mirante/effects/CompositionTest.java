package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Only surfaces are tone-mapped. Lines, backgrounds and the rest of a frame stay as they are given. */
class CompositionTest {
    private static final Color LIGHT = Color.linear(3, 0.8, 0.2);
    private static final double[] SHOWN = PublishedToneMaps.apply(ToneMap.ACES, Flat.channels(LIGHT.times(0.5)));
    private static final RenderOptions MAPPED =
            Flat.NO_LIGHTS.withToneMap(ToneMap.ACES).withExposure(-1);

    /** Half of column 38 is covered. */
    private static Scene panel() {
        return Scene.of(Node.of(Flat.rectangle(10, 8, 38.5f, 24, 5), Flat.glowing(LIGHT)));
    }

    @ParameterizedTest
    @EnumSource
    void aViewportAnywhereHoldsTheSamePictureAndLeavesTheRestAlone(Engines engine) {
        Scene scene = Scene.of(Node.of(Shapes.torus(0.7, 0.3, 12), Material.DEFAULT));
        RenderOptions options = RenderOptions.DEFAULT
                .withToneMap(ToneMap.ACES)
                .withStyle(Style.EDGES)
                .withBackgroundPicture(Texture.of(2, 2, new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF000000}))
                .withEffects(List.of(Outline.DEFAULT, new Fog(0.1, Color.WHITE)));
        Viewport area = new Viewport(13, 5, 48, 32);
        for (Projections projection : List.of(Projections.PERSPECTIVE, Projections.FISHEYE)) {
            View view = projection.view().withViewport(Viewport.of(48, 32));
            Frame alone = engine.get().render(scene, view, options, Frame.Output.values());
            Frame shared = Frame.of(70, 48, Frame.Output.values());
            Frame expected = Frame.of(70, 48, Frame.Output.values());
            Arrays.fill(shared.pixels(), 0x12345678);
            Arrays.fill(expected.pixels(), 0x12345678);
            try (Renderer renderer = engine.get().newRenderer()) {
                renderer.render(scene, view.withViewport(area), options, shared);
            }
            for (int y = 0; y < 32; y++) {
                int from = 48 * y;
                int to = 70 * (y + area.y()) + area.x();
                System.arraycopy(alone.pixels(), from, expected.pixels(), to, 48);
                System.arraycopy(alone.ids(), from, expected.ids(), to, 48);
                System.arraycopy(alone.depths(), from, expected.depths(), to, 48);
                System.arraycopy(alone.normals(), 3 * from, expected.normals(), 3 * to, 3 * 48);
                System.arraycopy(alone.linear(), 4 * from, expected.linear(), 4 * to, 4 * 48);
            }
            assertThat(alone.ids()).contains(0);
            assertThat(shared.pixels()).isEqualTo(expected.pixels());
            assertThat(shared.ids()).isEqualTo(expected.ids());
            assertThat(shared.depths()).isEqualTo(expected.depths());
            assertThat(shared.normals()).isEqualTo(expected.normals());
            assertThat(shared.linear()).isEqualTo(expected.linear());
        }
    }

    @ParameterizedTest
    @EnumSource
    void linesKeepTheirColor(Engines engine) {
        Color ink = Color.srgb(0x2060c0);
        for (Style style : List.of(Style.EDGES, Style.WIREFRAME, Style.HIDDEN_LINE)) {
            for (int samples : new int[] {1, 4}) {
                RenderOptions options = MAPPED.withStyle(style)
                        .withSamples(samples)
                        .withLineColor(ink)
                        .withLineWidth(4);
                Frame frame = engine.get().render(panel(), Flat.VIEW, options);
                Flat.assertShows(frame, 10, 16, Flat.channels(ink));
                Flat.assertShows(frame, 9, 16, Flat.channels(ink));
                Flat.assertShows(frame, 15, 19, style == Style.EDGES ? SHOWN : Flat.channels(Color.WHITE));
                assertThat(frame.pixelAt(2, 2)).isEqualTo(0xFFFFFFFF);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void dashesAndDepthCuesAreAsWithoutAToneMap(Engines engine) {
        Scene box = Scene.of(Node.of(Shapes.box(2, 2, 2), Material.DEFAULT));
        View view = Projections.PERSPECTIVE.view();
        for (HiddenLines hidden : HiddenLines.values()) {
            RenderOptions lines = RenderOptions.DEFAULT
                    .withStyle(Style.HIDDEN_LINE)
                    .withHiddenLines(hidden)
                    .withDepthCue(true);
            int[] plain = engine.get().render(box, view, lines).pixels();
            int[] mapped = engine.get()
                    .render(box, view, lines.withToneMap(ToneMap.ACES))
                    .pixels();
            assertThat(Arrays.stream(plain).filter(pixel -> pixel != 0xFFFFFFFF).count())
                    .isGreaterThan(300);
            assertThat(IntStream.range(0, plain.length)
                            .filter(i -> Math.abs((plain[i] & 0xFF) - (mapped[i] & 0xFF)) > 3)
                            .count())
                    .as("pixels that differ with %s", hidden)
                    .isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBackgroundPictureIsUprightAndKeepsItsColors(Engines engine) {
        int[] quarters = {0xFFC04020, 0xFF30A050, 0xFF2040E0, 0xFF808080};
        int[] texels = IntStream.range(0, 64)
                .map(i -> quarters[i / 32 * 2 + i % 8 / 4])
                .toArray();
        Frame frame = engine.get().render(panel(), Flat.VIEW, MAPPED.withBackgroundPicture(Texture.of(8, 8, texels)));
        for (int i = 0; i < 4; i++) {
            Flat.assertShows(frame, i % 2 * 47, i / 2 * 31, Flat.channels(Color.srgb(quarters[i] & 0xFFFFFF)));
        }
        Flat.assertShows(frame, 20, 16, SHOWN);
    }

    @ParameterizedTest
    @EnumSource
    void overATransparentBackgroundAnEdgeHasTheSurfacesColorAndItsCoverage(Engines engine) {
        Frame frame = engine.get().render(panel(), Flat.VIEW, MAPPED.withBackground(Color.TRANSPARENT));
        Flat.assertShows(frame, 20, 16, SHOWN);
        Flat.assertShows(frame, 38, 16, SHOWN);
        assertThat(frame.pixelAt(20, 16) >>> 24).isEqualTo(255);
        assertThat(frame.pixelAt(38, 16) >>> 24).isBetween(127, 128);
        assertThat(frame.pixelAt(39, 16) >>> 24).isZero();
    }
}
