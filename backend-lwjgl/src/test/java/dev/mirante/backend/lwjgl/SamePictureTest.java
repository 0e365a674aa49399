package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import dev.mirante.testkit.PictureComparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One word changes, and the picture does not. */
class SamePictureTest {
    private static final Viewport SIZE = Viewport.of(240, 180);
    private static final RenderOptions ONE_SAMPLE = RenderOptions.DEFAULT.withSamples(1);
    private static final Scene SHOWCASE = Showcase.scene();
    private static final View OVERVIEW = NamedView.THREE_POINT.fit(SHOWCASE.bounds(), Viewport.of(480, 360));

    private static Mirante engine;
    private static Renderer software;
    private static Renderer openGl;
    private static PictureComparison comparison;

    @BeforeAll
    static void open() {
        try (Mirante other = Mirante.create(OpenGl.backend())) {
            openGl = other.newRenderer();
        }
        engine = Mirante.create();
        software = engine.newRenderer();
        comparison = new PictureComparison(software, openGl, Path.of("target", "differences"));
    }

    @AfterAll
    static void close() {
        if (comparison != null) {
            openGl.close();
            software.close();
            engine.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> onEveryPublicModelInEveryNamedView() throws IOException {
        Path folder = Needs.publicModels();
        return Files.readAllLines(folder.resolve("EXPECTED.tsv")).stream()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf('\t')))
                .filter(model -> !model.contains("Draco"))
                .map(model -> dynamicTest(model, () -> {
                    Scene scene = engine.load(folder.resolve(model));
                    for (NamedView named : NamedView.values()) {
                        comparison.assertAlike(
                                model + " " + named.label(), scene, named.fit(scene.bounds(), SIZE), ONE_SAMPLE);
                    }
                }));
    }

    @ParameterizedTest
    @EnumSource
    void inEveryShading(Shading shading) {
        comparison.assertAlike("shading " + shading, SHOWCASE, OVERVIEW, ONE_SAMPLE.withShading(shading));
    }

    @ParameterizedTest
    @EnumSource
    void inEveryLineStyle(HiddenLines hidden) {
        for (Style style : new Style[] {Style.EDGES, Style.WIREFRAME, Style.HIDDEN_LINE}) {
            RenderOptions options = ONE_SAMPLE.withStyle(style).withHiddenLines(hidden);
            comparison.assertAlike(style + " " + hidden, SHOWCASE, OVERVIEW, options);
            comparison.assertAlike(
                    style + " " + hidden + " cued",
                    SHOWCASE,
                    OVERVIEW,
                    options.withDepthCue(true).withBackground(Color.BLACK));
        }
    }

    @Test
    void withFourSamplesOnATransparentBackground() {
        // Unlit, since where in a partly covered pixel a face is shaded is the driver's choice.
        RenderOptions clear = RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT);
        comparison.assertAlike("four samples", SHOWCASE, OVERVIEW, clear.withShading(Shading.UNLIT));
    }

    @ParameterizedTest
    @EnumSource(names = {"GOURAUD", "PHONG", "PBR"})
    void litAndTexturedWithFourSamples(Shading shading) {
        RenderOptions options = RenderOptions.DEFAULT.withSamples(4).withShading(shading);
        Scene scene = matteAndMapped();
        View view = NamedView.THREE_POINT.fit(scene.bounds(), Viewport.of(160, 120));
        Frame expected;
        try (Mirante plain = Mirante.create(EngineOptions.DEFAULT.withRasterizer("reference"))) {
            expected = plain.render(scene, view, options, Frame.Output.IDS);
        }
        assertThat(Arrays.stream(expected.pixels()).distinct().count()).isGreaterThan(500);
        // The reference is slow, so its picture serves twice.
        Renderer reference = (sameScene, seen, sameOptions, target) -> {
            if (seen.equals(view) && sameScene.equals(scene)) {
                System.arraycopy(expected.pixels(), 0, target.pixels(), 0, expected.pixels().length);
                System.arraycopy(expected.ids(), 0, target.ids(), 0, expected.ids().length);
            } else {
                software.render(sameScene, seen, sameOptions, target);
            }
        };
        String name = "four samples " + shading;
        Path folder = Path.of("target", "differences");
        comparison.assertAlike(name, scene, view, options);
        new PictureComparison(reference, software, folder).assertAlike(name + " tiled", scene, view, options);
        new PictureComparison(reference, openGl, folder).assertAlike(name + " OpenGL", scene, view, options);
    }

    @Test
    void oneSampleFailsAgainstFour(@TempDir Path folder) {
        Scene scene = matteAndMapped();
        View view = NamedView.THREE_POINT.fit(scene.bounds(), Viewport.of(160, 120));
        Renderer jagged = (same, seen, options, target) -> openGl.render(same, seen, options.withSamples(1), target);
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> new PictureComparison(software, jagged, folder)
                        .assertAlike("jagged", scene, view, RenderOptions.DEFAULT.withSamples(4)))
                .withMessageStartingWith("jagged: 0 pixels are covered in one picture only");
    }

    /** Has every map but no sharp highlight, in which it would matter where in a pixel each renderer shades. */
    private static Scene matteAndMapped() {
        Material mapped = SHOWCASE.roots().get(1).parts().get(0).material();
        Material matte =
                mapped.withMetallic(0).withRoughness(1).withShininess(8).withNormalScale(0.3);
        return Scene.of(
                Node.of(Shapes.plane(4.1, 3.3), matte),
                Node.of(Shapes.box(1.1, 1.3, 1.2), matte).setPosition(1, 0.66, -0.5),
                Node.of(Shapes.sphere(0.9, 24), matte).setPosition(-0.8, 0.9, 0.3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e13})
    void ofAtomsAndOfStars(double scale) {
        Scene ball = Scene.of(
                Node.of(Shapes.sphere(1), Material.DEFAULT).setTransform(Transforms.scale(scale, scale, scale)));
        comparison.assertAlike("scale " + scale, ball, NamedView.THREE_POINT.fit(ball.bounds(), SIZE), ONE_SAMPLE);
    }

    @Test
    void inASection() {
        RenderOptions cut = ONE_SAMPLE.withSections(List.of(Plane.of(0.1, -1, -0.2, 0.1), Plane.of(1, 0, 0, 2.2)));
        comparison.assertAlike("section", SHOWCASE, OVERVIEW, cut);
        comparison.assertAlike("section in lines", SHOWCASE, OVERVIEW, cut.withStyle(Style.HIDDEN_LINE));
    }

    @Test
    void throughCurvedLenses() {
        View inside = OVERVIEW.withCamera(LookAt.of(new Vec3(0.9, 0.9, 0.1), new Vec3(-2, 0, 0)));
        View fisheye = inside.withProjection(new Fisheye(Angle.degrees(200), 0.1, 50));
        comparison.assertAlike("fisheye", SHOWCASE, fisheye, ONE_SAMPLE);
        comparison.assertAlike("fisheye with edges", SHOWCASE, fisheye, ONE_SAMPLE.withStyle(Style.EDGES));
        comparison.assertAlike("panorama", SHOWCASE, inside.withProjection(new Equirectangular(0.1, 50)), ONE_SAMPLE);
    }

    @Test
    void byThePaintersAlgorithm() {
        comparison.assertAlike("painter", SHOWCASE, OVERVIEW, ONE_SAMPLE.withVisibility(Visibility.PAINTER));
    }

    @Test
    void fromInsideTheScene() {
        Perspective wide = Perspective.of(Angle.degrees(100), 0.2, Double.POSITIVE_INFINITY);
        View inside = View.of(LookAt.of(new Vec3(0.6, 0.2, 0.1), new Vec3(-2, 0, 0)), wide, OVERVIEW.viewport());
        comparison.assertAlike("inside", SHOWCASE, inside, ONE_SAMPLE.withLineWidth(5));
        comparison.assertAlike("inside with edges", SHOWCASE, inside, ONE_SAMPLE.withStyle(Style.EDGES));
    }

    @Test
    void throughAProjectionThatMirrors() {
        comparison.assertAlike("mirrored", SHOWCASE, transformed(OVERVIEW, Transforms.scale(-1, 1, 1)), ONE_SAMPLE);
    }

    @Test
    void aShiftOfHalfAPixelFailsAndLeavesThreePictures(@TempDir Path folder) {
        Renderer shifted = (scene, view, options, target) -> {
            Mat4 shift = Transforms.translation(1.0 / view.viewport().width(), 0, 0);
            openGl.render(scene, transformed(view, shift), options, target);
        };
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> new PictureComparison(software, shifted, folder)
                        .assertAlike("shifted", SHOWCASE, OVERVIEW, ONE_SAMPLE))
                .withMessageMatching("shifted: [1-9]\\d+ pixels are covered in one picture only.*");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("shifted-expected.png", "shifted-actual.png", "shifted-difference.png");
    }

    @Test
    void anotherShadingFailsThoughItCoversTheSamePixels(@TempDir Path folder) {
        Renderer flat =
                (scene, view, options, target) -> openGl.render(scene, view, options.withShading(Shading.FLAT), target);
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> new PictureComparison(software, flat, folder)
                        .assertAlike("flat", SHOWCASE, OVERVIEW, ONE_SAMPLE))
                .withMessageStartingWith("flat: 0 pixels are covered in one picture only");
    }

    private static View transformed(View view, Mat4 inClipSpace) {
        return view.withProjection((PlanarProjection) viewport -> inClipSpace.times(view.clipFromEye()));
    }
}
