package dev.mirante.formats.gltf;

import static dev.mirante.core.scene.Mesh.Attribute.TANGENT;
import static dev.mirante.formats.gltf.Draft.PRIMITIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faulty data that a model can be drawn without, and rules that few files rest on. */
class RulesTest extends Reading {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void dropsPointsThatAreNotFiniteWithTheirFaces(double value) {
        Draft draft = Draft.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 9, value, 9);
        Scene scene = load(draft.indices(0, 1, 2, 2, 1, 0));
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isEqualTo(2);
        assertThat(warnings).as("an unused one does no harm").isEmpty();

        scene = load(draft.indices(3, 1, 2, 0, 1, 2, 0, 3, 2));
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isOne();
        assertNear(scene.bounds().max(), 1, 1, 0);
        assertThat(warnings).singleElement().asString().contains("not finite", "2 faces");
        assertThat(load(draft.remove(PRIMITIVE + "/indices").set(PRIMITIVE + "/mode", 0))
                        .count(Mesh.Primitive.POINTS))
                .isEqualTo(3);
    }

    private static Draft withNormals() {
        return Draft.triangle().attribute("NORMAL", "VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1);
    }

    @Test
    void bringsTangentsToUnitLengthAndLeavesOutThoseThatSayNothing() {
        Mesh mesh = mesh(withNormals().attribute("TANGENT", "VEC4", 3, 4, 0, -0.9, 1, 0, 0, 0, 0, 0, 0, 1));
        assertThat(values(mesh, TANGENT)).startsWith(0.6f, 0.8f, 0, -1, 1, 0, 0, 1);
        assertThat(mesh(withNormals().attribute("TANGENT", "VEC4", new double[12]))
                        .has(TANGENT))
                .isFalse();
        assertThat(warnings).isEmpty();
    }

    @Test
    void drawsAModelWhoseTangentsOrMorphTargetAreFaulty() {
        Draft draft = withNormals().attribute("TANGENT", "VEC4", 1, 0, 0, 1);
        Mesh mesh = mesh(draft.set(PRIMITIVE + "/targets", "[{POSITION: 99}, {POSITION: 1}]")
                .set("/meshes/0/weights", "[1, 2]"));
        assertNear(mesh.position(0), 0, 0, 2);
        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("morph target", "no accessor 99"),
                        warning -> assertThat(warning).contains("tangents are left out"));
    }

    @Test
    void warnsOfAMapWithNoCoordinates() {
        load(Draft.square(MaterialTest.TEXTURED).texture(1, -1).remove(PRIMITIVE + "/attributes/TEXCOORD_0"));
        assertThat(warnings).singleElement().asString().contains("lacks texture coordinates");
    }

    @Test
    void warnsOnceOfWhatItIgnoresIfThatWouldShow() {
        load(Draft.square(
                        "{extensions: {ADOBE_materials_thin_transparency: {}, KHR_materials_unlit: {}, KHR_xmp_json_ld: {}}}")
                .set("/scenes/0/extensions/EXT_lights_image_based", "{}"));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("without EXT_lights_image_based, ADOBE_materials_thin_transparency, which");
    }

    /** The sun is of 1 lux. The other light is 0.2 in front of the square, and faces it unless turned. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type: 'spot'                                    | [0, 0, 0, 1]     | true
            type: 'spot', spot: {outerConeAngle: 0.01}      | [0, 0.3, 0, 1]   | true
            type: 'spot'                                    | [0, 1, 0, 0]     | false
            type: 'point', range: 0.15                      | [0, 0, 0, 1]     | false
            type: 'point', color: [0, 0, 0]                 | [0, 0, 0, 1]     | false
            """)
    void onlyLightsThatReachTheModelDimTheOthers(String light, String rotation, boolean dims) {
        Draft draft = Draft.square("{}")
                .set(
                        "/extensions/KHR_lights_punctual/lights",
                        "[{type: 'directional'}, {intensity: 9e4, " + light + "}]")
                .set("/nodes/0/extensions/KHR_lights_punctual/light", 0)
                .set("/scenes/0/nodes", "[0, 1]");
        draft.add("nodes", "{translation: [0.3, 0.1, 0.2], rotation: " + rotation + "}");
        Scene scene = load(draft.set("/nodes/1/extensions/KHR_lights_punctual/light", 1));
        assertThat(scene.lights().get(0).intensity() < 1 / Math.PI).isEqualTo(dims);
    }

    @Test
    void lightsWhoseRangesDoNotMeetDoNotAddUp() {
        Draft draft = Draft.square("{}")
                .set("/extensions/KHR_lights_punctual/lights", "[{type: 'point', intensity: 2, range: 0.1}]")
                .remove("/scenes");
        for (int i = 0; i < 40; i++) {
            draft.add(
                    "nodes",
                    "{translation: [" + (i % 8 / 4.0 - 0.9) + ", " + (Math.floorDiv(i, 8) * 0.25 - 0.5) + ", 0.01],"
                            + " extensions: {KHR_lights_punctual: {light: 0}}}");
        }
        assertThat(load(draft).lights().get(0).intensity()).isEqualTo(2 / Math.PI);
    }

    @Test
    void aNarrowPictureKeepsTheSidesOfAPerspectiveFrame() {
        Draft draft = Draft.triangle()
                .set("/cameras", "[{type: 'perspective', perspective: {yfov: " + Math.PI / 2 + ", znear: 1}}]")
                .set("/cameras/0/perspective/aspectRatio", 2);
        View view = View.of(load(draft).cameras().get(0), Viewport.of(100, 200));
        assertNear(view.rayThrough(new Vec2(100, 0)).direction().times(Math.sqrt(21)), 2, 4, -1);
    }

    /** The specular map is moved by half, so the left of the square is black paint, and the right a white mirror. */
    @Test
    void aSpecularMapKeepsItsOwnTransform() {
        String glossy = "{diffuseFactor: [0, 0, 0, 1], diffuseTexture: {index: 0}, specularGlossinessTexture:"
                + " {index: 1, extensions: {KHR_texture_transform: {offset: [0.5, 0]}}}}";
        Draft draft = Draft.square("{extensions: {KHR_materials_pbrSpecularGlossiness: " + glossy + "}}");
        Material material =
                firstPart(load(draft.texture(1, -1).texture(2, -1, 0xFF000000))).material();
        for (Material.Slot slot : new Material.Slot[] {Material.Slot.BASE_COLOR, Material.Slot.METALLIC_ROUGHNESS}) {
            TextureMap map = material.map(slot).orElseThrow();
            for (double u : new double[] {0.25, 0.75}) {
                double within = map.transform().transformPoint(new Vec2(u, 0)).x() % 1;
                int texel =
                        map.texture().pixels().get((int) (within * map.texture().width()));
                assertThat(texel & 0xFF).isCloseTo(u < 0.5 ? 0 : 255, within(1));
            }
        }
    }
}
