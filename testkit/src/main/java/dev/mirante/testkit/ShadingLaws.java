package dev.mirante.testkit;

import static dev.mirante.testkit.Easel.BLUE;
import static dev.mirante.testkit.Easel.HEIGHT;
import static dev.mirante.testkit.Easel.ONE_SAMPLE;
import static dev.mirante.testkit.Easel.RED;
import static dev.mirante.testkit.Easel.WIDTH;
import static dev.mirante.testkit.Easel.assertColor;
import static dev.mirante.testkit.Easel.rectangle;
import static dev.mirante.testkit.Easel.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat3;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The colours that a backend gives to surfaces. */
record ShadingLaws(Easel easel) {
    private static final Material MATTE = Material.blinnPhong(Color.WHITE).withSpecular(Color.BLACK);

    /** It comes from the right, 60° off the normal of a wall. */
    private static final Light SLANTED = Light.directional(new Vec3(-Math.sqrt(0.75), 0, -0.5));

    Stream<DynamicTest> tests() {
        return Stream.of(
                dynamicTest("a matte face follows Lambert's law, from either side", this::lambert),
                dynamicTest("a highlight follows Blinn's half vector", this::highlight),
                dynamicTest("a point light falls off with the square, and a spot has its cone", this::localLights),
                dynamicTest("rough metal under a headlight reflects what glTF's formulas say", this::metal),
                dynamicTest("a texture's first pixel is at its top left", this::textureOrientation),
                dynamicTest("a shrunken texture is averaged in linear light", this::mipmaps),
                dynamicTest("a normal map's red points right and its green up", this::normalMap),
                dynamicTest("occlusion dims only ambient light, and emission adds", this::occlusionAndEmission),
                dynamicTest("a cut-out leaves no colour, depth or id in its holes", this::cutOut),
                dynamicTest("layers blend from far to near in linear light", this::blending),
                dynamicTest("a transparent background leaves no fringe", this::noFringe));
    }

    private int lit(Material material, Light... lights) {
        return easel.draw(ONE_SAMPLE.withLights(List.of(lights)), wall(material, 10))
                .pixelAt(20, 20);
    }

    private void lambert() {
        RenderOptions options =
                ONE_SAMPLE.withLights(List.of(SLANTED, Light.ambient().withIntensity(0.1)));
        for (Shading shading : List.of(Shading.FLAT, Shading.GOURAUD, Shading.PHONG)) {
            Node back = Node.of(rectangle(10, 0, 0, 10), MATTE).setPosition(0, 0, -5);
            Frame frame = easel.draw(options.withShading(shading), wall(MATTE, 10), back);
            assertColor(frame.pixelAt(20, 20), Color.gray(0.6));
            assertColor(frame.pixelAt(5, 4), Color.gray(0.6));
        }
    }

    private void highlight() {
        Material gloss = Material.blinnPhong(Color.BLACK).withSpecular(Color.WHITE);
        // The half vector is 30° off the normal.
        assertColor(lit(gloss.withShininess(4), SLANTED), Color.gray(0.5 * 0.75 * 0.75));
    }

    private void localLights() {
        Vec3 above = new Vec3(20.5, -20.5, -8);
        assertColor(lit(MATTE, Light.point(above)), Color.gray(0.25));
        assertColor(lit(MATTE, Light.point(above).withRange(4)), Color.gray(0.25 * 15 / 16));

        Light spot = Light.spot(above, new Vec3(0, 0, -1), Angle.degrees(30), Angle.degrees(40));
        Frame frame = easel.draw(ONE_SAMPLE.withLights(List.of(spot)), wall(MATTE, 10));
        assertColor(frame.pixelAt(21, 20), Color.gray(2 / Math.pow(5, 1.5)));
        assertColor(frame.pixelAt(22, 20), Color.BLACK);
    }

    private void metal() {
        Material rough = Material.metallicRoughness(Color.gray(0.8)).withMetallic(1);
        // Along the normal, π D V = 1 / (4α²). A point light adds nothing to the surroundings.
        Light lamp = Light.point(new Vec3(20.5, -20.5, -9));
        assertColor(lit(rough.withRoughness(1), lamp), Color.gray(0.8 / 4));
        assertColor(lit(rough.withRoughness(0.8), lamp), Color.gray(0.8 / (4 * Math.pow(0.8, 4))));
    }

    private static TextureMap map(int width, int height, int... pixels) {
        return TextureMap.of(Texture.of(width, height, pixels));
    }

    private static TextureMap blocks(int width, int height, int... pixels) {
        return map(width, height, pixels).withFilters(TextureMap.Filter.NEAREST, TextureMap.Filter.NEAREST);
    }

    private void textureOrientation() {
        TextureMap quarters = blocks(2, 2, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF806040);
        Frame frame = easel.draw(ONE_SAMPLE, wall(Material.unlit(Color.WHITE).withMap(Slot.BASE_COLOR, quarters), 2));
        assertColor(frame.pixelAt(0, 0), RED);
        assertColor(frame.pixelAt(0, HEIGHT - 1), BLUE);
        assertColor(frame.pixelAt(WIDTH - 1, HEIGHT - 1), Color.srgb(0x806040));
    }

    private void mipmaps() {
        Mat3 manyTimes = Mat3.ofRows(new Vec3(301, 0, 0), new Vec3(0, 301, 0), Vec3.Z);
        TextureMap checks = map(2, 2, -1, 0xFF000000, 0xFF000000, -1).withTransform(manyTimes);
        assertColor(lit(Material.unlit(Color.WHITE).withMap(Slot.BASE_COLOR, checks)), Color.gray(0.5));
    }

    private void normalMap() {
        Light fromAbove = Light.directional(new Vec3(0, -1, 0));
        // These are (0.6, 0, 0.8) and (0, 0.6, 0.8).
        Material right = MATTE.withMap(Slot.NORMAL, map(1, 1, 0xFFCC80E6));
        Material up = MATTE.withMap(Slot.NORMAL, map(1, 1, 0xFF80CCE6));
        assertColor(lit(right, SLANTED), Color.gray(0.6 * Math.sqrt(0.75) + 0.8 * 0.5));
        assertColor(lit(up, fromAbove), Color.gray(0.6));
    }

    private void occlusionAndEmission() {
        Material material = MATTE.withMap(Slot.OCCLUSION, map(1, 1, 0xFF330000))
                .withEmissive(Color.gray(0.25))
                .withMap(Slot.EMISSIVE, map(1, 1, 0xFFFF0000));
        assertColor(lit(material, SLANTED, Light.ambient().withIntensity(0.5)), Color.linear(0.85, 0.6, 0.6));
    }

    private void cutOut() {
        Material leaf = Material.unlit(RED)
                .withMap(Slot.BASE_COLOR, blocks(2, 1, 0x70FFFFFF, 0x90FFFFFF))
                .withAlphaMode(AlphaMode.MASK);
        Frame frame = easel.draw(ONE_SAMPLE, wall(leaf, 5), wall(Material.unlit(BLUE), 10));
        assertColor(frame.pixelAt(31, 9), BLUE);
        assertColor(frame.pixelAt(32, 9), RED);
        assertThat(new int[] {frame.idAt(31, 9), frame.idAt(32, 9)}).containsExactly(1, 0);
        assertThat(new float[] {frame.depthAt(31, 9), frame.depthAt(32, 9)}).containsExactly(10, 5);
    }

    private static Node glass(Color color, double opacity, double depth) {
        return wall(Material.unlit(color.withAlpha(opacity)).withAlphaMode(AlphaMode.BLEND), depth);
    }

    private void blending() {
        Frame frame = easel.draw(
                ONE_SAMPLE,
                glass(Color.WHITE, 0, 2),
                glass(RED, 0.5, 4),
                glass(BLUE, 0.5, 6),
                wall(Material.unlit(Color.BLACK), 8),
                glass(Color.WHITE, 0.5, 10));
        assertColor(frame.pixelAt(9, 9), Color.linear(0.5, 0, 0.25));
        assertThat(frame.ids()).containsOnly(1);
    }

    private void noFringe() {
        Color orange = Color.srgb(0xFF8020);
        Node half = Node.of(rectangle(0, 0, 10.5f, 10), Material.unlit(orange)).setPosition(0, 0, -2);
        Frame frame = easel.draw(RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT), half);
        assertColor(frame.pixelAt(10, 5), orange.withAlpha(0.5));
        assertThat(frame.pixelAt(11, 5)).isZero();
    }
}
