package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Transforms2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The middle of a square that faces the eye, against values worked out from the formulas. */
@ParameterizedClass
@ValueSource(strings = {"reference", "tiled"})
class LightingTest {
    private static final Mesh SQUARE = Mesh.builder(Mesh.Primitive.TRIANGLES)
            .set(Mesh.Attribute.POSITION, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0)
            .set(Mesh.Attribute.NORMAL, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)
            .set(Mesh.Attribute.UV0, 0, 1, 1, 1, 1, 0, 0, 0)
            .indices(0, 1, 2, 0, 2, 3)
            .build();
    private static final View FRONT =
            View.of(LookAt.of(new Vec3(0, 0, 5), Vec3.ZERO), Ortho.ofHeight(2, 1, 9), Viewport.of(33, 33));
    private static final Material MATTE = Material.blinnPhong(Color.gray(0.8)).withSpecular(Color.BLACK);
    private static final Material WHITE = Material.unlit(Color.WHITE);

    /** It shines from the right, 60° off the square's normal. */
    private static final Light SLANTED = Light.directional(new Vec3(-Math.sqrt(3), 0, -1));

    private final String rasterizer;

    LightingTest(String rasterizer) {
        this.rasterizer = rasterizer;
    }

    @Test
    void everyUnlitColorComesBackAsItWas() {
        int[] ramp = new int[256];
        Arrays.setAll(ramp, i -> 0xFF000000 | (i << 16) | ((255 - i) << 8) | (i ^ 85));
        View view = View.of(FRONT.camera(), Ortho.ofHeight(2, 1, 9), Viewport.of(16, 16));
        Scene scene = Scene.of(Node.of(SQUARE, WHITE.withMap(Slot.BASE_COLOR, map(16, ramp))));
        assertThat(Pictures.draw(rasterizer, scene, view, Pictures.ONE_SAMPLE).pixels())
                .isEqualTo(ramp);
    }

    @Test
    void diffuseLightFollowsLambertsLaw() {
        for (Shading shading : List.of(Shading.FLAT, Shading.GOURAUD, Shading.PHONG)) {
            RenderOptions options = lit(SLANTED, Light.ambient().withIntensity(0.1));
            assertMiddle(Node.of(SQUARE, MATTE), options.withShading(shading), 0.8 * (0.1 + 0.5));
        }
    }

    @Test
    void theHighlightIsBlinns() {
        for (double shininess : new double[] {1, 7.3, 16}) {
            Material glossy =
                    Material.blinnPhong(Color.BLACK).withSpecular(Color.WHITE).withShininess(shininess);
            assertMiddle(Node.of(SQUARE, glossy), lit(SLANTED), 0.5 * Math.pow(Math.sqrt(3) / 2, shininess));
        }
    }

    @Test
    void gouraudMissesAHighlightBetweenTheVertices() {
        Material glossy =
                Material.blinnPhong(Color.BLACK).withSpecular(Color.WHITE).withShininess(200);
        RenderOptions options = lit(Light.point(Vec3.Z));
        assertMiddle(Node.of(SQUARE, glossy), options, 1);
        assertMiddle(Node.of(SQUARE, glossy), options.withShading(Shading.GOURAUD), 0);
    }

    @Test
    void aPointLightFallsOffWithTheSquareOfDistanceAndEndsAtItsRange() {
        Light bulb = Light.point(new Vec3(0, 3, 4)).withIntensity(20);
        assertMiddle(Node.of(SQUARE, MATTE), lit(bulb), 0.8 * 20 / 25 * 0.8);
        assertMiddle(Node.of(SQUARE, MATTE), lit(bulb.withRange(10)), 0.8 * 20 / 25 * 0.8 * (1 - 1 / 16.0));
        assertMiddle(Node.of(SQUARE, MATTE), lit(bulb.withRange(5)), 0);
    }

    @Test
    void aSpotLightFadesBetweenItsAngles() {
        Light spot = Light.spot(Vec3.Z, new Vec3(1, 0, -1), Angle.degrees(30), Angle.degrees(60));
        double share = (Math.sqrt(0.5) - 0.5) / (Math.sqrt(0.75) - 0.5);
        assertMiddle(Node.of(SQUARE, MATTE), lit(spot), 0.8 * share * share);
    }

    @Test
    void aRoughDielectricFollowsTheGltfFormulas() {
        // With roughness 1, D is 1 and the visibility 1/((1 + N·L)(1 + N·V)). The mirrored ray meets the horizon.
        double fresnel = 0.04 + 0.96 * Math.pow(1 - Math.sqrt(3) / 2, 5);
        double direct = 0.5 * ((1 - fresnel) * 0.6 + fresnel / (1.5 * 2));
        Material clay = Material.metallicRoughness(Color.gray(0.6)).withRoughness(1);
        assertMiddle(Node.of(SQUARE, clay), lit(SLANTED), direct + 0.25 * 0.04);
    }

    @Test
    void metalReflectsItsSurroundings() {
        Material steel = Material.metallicRoughness(Color.gray(0.6)).withMetallic(1);
        assertMiddle(Node.of(SQUARE, steel), lit(Light.ambient().withIntensity(0.5)), 0.6 * 0.5);
    }

    @Test
    void aNormalMapTiltsTowardsTheTexturesRightAndTop() {
        // 218 stands for the sine of 45°, and 128 for zero.
        Material right = MATTE.withMap(Slot.NORMAL, map(1, 0xFFDA80DA));
        Material up = MATTE.withMap(Slot.NORMAL, map(1, 0xFF80DADA));
        Node mirrored = Node.of(SQUARE, right).setTransform(Transforms.scale(-1, 1, 1));
        assertMiddle(Node.of(SQUARE, right), lit(SLANTED), 0.8 * Math.cos(Math.toRadians(15)));
        assertMiddle(mirrored, lit(SLANTED), 0);
        assertMiddle(Node.of(SQUARE, up), lit(Light.directional(new Vec3(0, -1, -1))), 0.8);
    }

    @Test
    void occlusionDimsAmbientLightAndEmissionAdds() {
        Material material = MATTE.withMap(Slot.OCCLUSION, map(1, 0xFF33FFFF)).withEmissive(Color.gray(0.25));
        assertMiddle(Node.of(SQUARE, material), lit(Light.ambient()), 0.8 * 0.2 + 0.25);
    }

    @Test
    void aFarCheckerboardAveragesInLinearLight() {
        TextureMap checks = map(2, 0xFF000000, 0xFFFFFFFF, 0xFFFFFFFF, 0xFF000000);
        Material material = WHITE.withMap(Slot.BASE_COLOR, checks.withTransform(Transforms2.scale(77.7, 77.7)));
        assertMiddle(Node.of(SQUARE, material), lit(), 0.5);
    }

    @Test
    void interpolationIsPerspectiveCorrect() {
        Mesh ramp = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, -1, -1, 4, 1, -1, 4, 0, 3, -12)
                .set(Mesh.Attribute.COLOR, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1, 1)
                .build();
        View view = FRONT.withProjection(Perspective.of(Angle.degrees(60), 0.5, 50));
        // The axis meets the triangle a quarter of the way to its far corner.
        assertGray(Pictures.draw(rasterizer, Scene.of(Node.of(ramp, WHITE)), view, lit()), 0.25);
    }

    @Test
    void aBackIsLitLikeAFrontUnlessItIsCulled() {
        Node turned = Node.of(SQUARE, MATTE).setTransform(Transforms.rotation(Vec3.Y, Angle.degrees(180)));
        Scene scene = Scene.of(turned);
        assertGray(Pictures.draw(rasterizer, scene, FRONT, lit(SLANTED)), 0.4);
        assertGray(Pictures.draw(rasterizer, scene, FRONT, lit(SLANTED).withCull(Cull.FRONT)), 0.4);
        assertGray(Pictures.draw(rasterizer, scene, FRONT, lit(SLANTED).withCull(Cull.BACK)), 0);
        Node mirrored = Node.of(SQUARE, MATTE).setTransform(Transforms.scale(-1, 1, 1));
        assertMiddle(mirrored, lit(SLANTED).withCull(Cull.BACK), 0.4);
    }

    @Test
    void transparentFacesBlendFromFarToNear() {
        Material glass = WHITE.withAlphaMode(Material.AlphaMode.BLEND);
        Node near = Node.of(SQUARE, glass.withBaseColor(Color.gray(0.2).withAlpha(0.25)));
        Node far = Node.of(SQUARE, glass.withBaseColor(Color.WHITE.withAlpha(0.5)));
        assertMiddle(near.add(far.setPosition(0, 0, -1)), lit(), 0.25 * 0.2 + 0.75 * 0.5);
    }

    @Test
    void anEdgeOnATransparentBackgroundHasNoFringe() {
        Node half = Node.of(SQUARE, Material.unlit(Color.srgb(0xff8040))).setPosition(1, 0, 0);
        RenderOptions options = lit().withSamples(4).withBackground(Color.TRANSPARENT);
        assertThat(Pictures.draw(rasterizer, Scene.of(half), FRONT, options).pixelAt(16, 16))
                .isEqualTo(0x80ff8040);
    }

    private void assertMiddle(Node node, RenderOptions options, double linear) {
        assertGray(Pictures.draw(rasterizer, Scene.of(node), FRONT, options), linear);
    }

    private static void assertGray(Frame frame, double linear) {
        double encoded = linear < 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat((double) ((frame.pixelAt(16, 16) >> shift) & 0xFF)).isCloseTo(255 * encoded, within(0.8));
        }
    }

    private static RenderOptions lit(Light... lights) {
        return Pictures.ONE_SAMPLE.withLights(List.of(lights));
    }

    private static TextureMap map(int width, int... pixels) {
        return TextureMap.of(Texture.of(width, pixels.length / width, pixels));
    }
}
