package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest extends Reading {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /extensionsRequired          | ['EXT_unheard_of'] | requires the extension EXT_unheard_of
            /extensionsRequired          | ['A', 'KHR_materials_unlit', 'B'] | requires the extensions A, B, which
            /asset/version               | '1.0'             | it is glTF 1.0, and only 2.0 is supported
            /asset/minVersion            | '2.1'             | it is glTF 2.1, and only 2.0 is supported
            /accessors/0/count           | 2000000000        | needs 24000000000 bytes, but buffer view 0 has only 36
            /accessors/0/count           | 99999999999       | accessors[0].count is of the wrong type, or too large
            /accessors/0/count           | -3                | accessor 0 has a negative count, -3
            /accessors/0/count           | 0                 | nothing to draw
            /accessors/0/type            | 'VEC2'            | accessor 0 is VEC2, but POSITION must be VEC3
            /accessors/0/componentType   | 5130              | accessor 0 has no known componentType: 5130
            /accessors/0/bufferView      | 4                 | there is no buffer view 4: the file has 1
            /bufferViews/0/byteOffset    | 2147483647        | buffer view 0 ends at byte 2147483683
            /bufferViews/0/byteStride    | 8                 | elements of 12 bytes, but a stride of 8
            /buffers/0/byteLength        | 2000000000        | buffer 0 is cut short: it has 36 of 2000000000 bytes
            /meshes/0/primitives/0/mode  | 7                 | mesh 0 has the mode 7, which is not from 0 to 6
            /nodes/0/mesh                | 1                 | there is no mesh 1
            /nodes/0/children            | [0]               | cycle: node 0 is inside itself
            /nodes                       | [{children: [1]}, {children: [1, 2]}, {}] | cycle: node 1
            /nodes/0/translation         | [0, 'NaN', 0]     | node 0's translation must be finite, not NaN
            /nodes/0/scale               | [1, 1]            | node 0's scale must be 3 numbers
            /nodes                       | [{scale: [1e30, 1, 1], children: [1]}, {scale: [1e30, 1, 1]}] | node 1 is moved or scaled past
            /scene                       | 3                 | there is no scene 3
            /scenes/0/nodes              | []                | nothing to draw
            """)
    void namesTheCause(String pointer, String json, String cause) {
        assertThat(refusal(Draft.triangle().set(pointer, json))).contains(cause);
    }

    @Test
    void anUnknownKindOfMaterialIsOnlyAWarning() {
        load(Draft.triangle()
                .set("/extensionsRequired", "['KHR_materials_anisotropy']")
                .set(
                        "/extensionsUsed",
                        "['KHR_materials_anisotropy', 'KHR_materials_dispersion', 'KHR_materials_unlit']"));
        assertThat(warnings)
                .singleElement()
                .asString()
                .endsWith("without KHR_materials_anisotropy, KHR_materials_dispersion");
    }

    @Test
    void refusesIndicesOutOfRangeAndAttributesThatRunOut() {
        assertThat(refusal(Draft.triangle().indices(0, 1, 3)))
                .contains("index 3, which is out of range for 3 vertices");
        assertThat(refusal(Draft.triangle().attribute("NORMAL", "VEC3", 0, 0, 1)))
                .isEqualTo("mesh 0 has 3 positions, but only 1 values of NORMAL");
        assertThat(refusal(GeometryTest.skinned().set("/skins/0/joints", "[1]")))
                .contains("names joint 1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void refusesCoordinatesThatAreNotFinite(double value) {
        assertThat(refusal(Draft.of(0, 0, 0, 1, value, 0, 0, 1, 0))).contains("nothing to draw");
    }

    @Test
    void saysThatAFileIsCutWhereverItEnds() {
        Draft draft = Draft.triangle().set("/extras", "[true, null, -1.5e3]");
        byte[] glb = draft.glb();
        for (int length = 4; length < glb.length; length++) {
            assertThat(refusal(write("cut.glb", Arrays.copyOf(glb, length)))).contains("cut short");
        }
        String text = draft.text(Draft.dataUri(draft.buffer()));
        for (int length = 1; length < text.length(); length++) {
            assertThat(refusal(write("cut.gltf", text.substring(0, length))))
                    .as(text.substring(0, length))
                    .contains("cut short");
        }
    }

    @Test
    void tellsOtherFilesFromGltf() {
        assertThat(refusal(write("a.glb", ""))).contains("empty");
        assertThat(refusal(write("a.glb", "<!DOCTYPE html><html>"))).contains("web page");
        assertThat(refusal(write("a.gltf", "{\"error\": 404}"))).contains("JSON, but not glTF");
        assertThat(refusal(write("a.gltf", "{\"asset\":\n{} oops }"))).startsWith("it is not valid JSON at line 2");
        assertThat(refusal(write("a.gltf", "{\"asset\":" + "[".repeat(100_000))))
                .contains("nesting");
        byte[] old = Draft.triangle().glb();
        old[4] = 1;
        assertThat(refusal(write("a.glb", old))).contains("GLB version 1");
    }

    /** Returns nodes that each hold the next so many times, and a triangle in the last. */
    static Draft chain(int length, int repeats) {
        Draft draft = Draft.triangle().set("/nodes", "[]");
        for (int node = 1; node < length; node++) {
            draft.add("nodes", "{children: [" + (node + ",").repeat(repeats - 1) + node + "]}");
        }
        draft.add("nodes", "{mesh: 0}");
        return draft;
    }

    @Test
    void nestsAsDeeplyAsTheHostAllows() {
        assertThat(load(chain(1024, 1)).nodes()).hasSize(1024);
        assertThat(refusal(chain(1025, 1))).isEqualTo("its nodes are nested past the limit of 1024 levels");
        limits = limits.withNesting(10_000);
        assertThat(load(chain(10_000, 1)).count(Mesh.Primitive.TRIANGLES)).isEqualTo(1);
    }

    @Test
    void countsInstancesAndTrianglesAfterExpansion() {
        limits = limits.withInstances(16).withTriangles(8);
        assertThat(load(chain(4, 2)).count(Mesh.Primitive.TRIANGLES)).isEqualTo(8);
        assertThat(refusal(chain(3, 3))).contains("9 triangles", "limit of 8");
        assertThat(refusal(chain(2, 17))).contains("17 instances", "limit of 16");
    }

    @Test
    void holdsEmbeddedTexturesToTheLimit() {
        limits = limits.withTexturePixels(3);
        assertThat(refusal(Draft.square(MaterialTest.TEXTURED).texture(2, 1, 2, 3, 4)))
                .contains("image 0 of 2x2");
    }

    private static Draft everything() {
        Draft draft = GeometryTest.skinned().indices(0, 1, 2).texture(1, -1).set("/textures/0/sampler", 0);
        draft.add("nodes", """
                {mesh: 0, camera: 0, weights: [1], scale: [1, 2, 3], extensions: {KHR_lights_punctual: {light: 0},
                 EXT_mesh_gpu_instancing: {attributes: {TRANSLATION: 0, ROTATION: 3}}}}""");
        return draft.set("/scenes/0/nodes", "[0, 1, 3]")
                .set(Draft.PRIMITIVE + "/targets", "[{POSITION: 1}]")
                .set(Draft.PRIMITIVE + "/material", 0)
                .set(Draft.PRIMITIVE + "/mode", 5)
                .set("/samplers", "[{wrapS: 33071, minFilter: 9728}]")
                .set("/cameras", "[{type: 'perspective', perspective: {yfov: 1, znear: 1, zfar: 2}}]")
                .set(
                        "/accessors/1/sparse",
                        "{count: 1, indices: {bufferView: 2, componentType: 5121}, values: {bufferView: 0}}")
                .set("/extensions/KHR_lights_punctual/lights", """
                        [{type: 'spot', intensity: 99, range: 5, color: [1, 1, 1], spot: {outerConeAngle: 1}}]""")
                .set("/materials", """
                        [{emissiveFactor: [1, 1, 1], alphaCutoff: 0.5, normalTexture: {index: 0, scale: 1, texCoord: 0,
                            extensions: {KHR_texture_transform: {scale: [1, 1], rotation: 1}}},
                          extensions: {KHR_materials_pbrSpecularGlossiness:
                            {specularFactor: [1, 1, 1], specularGlossinessTexture: {index: 0}}}}]""");
    }

    private static void listPointers(JsonNode tree, String pointer, List<String> pointers) {
        List<String> keys = new ArrayList<>();
        tree.fieldNames().forEachRemaining(keys::add);
        IntStream.range(0, tree.isArray() ? tree.size() : 0).forEach(i -> keys.add(String.valueOf(i)));
        for (String key : keys) {
            pointers.add(pointer + "/" + key);
            listPointers(tree.at("/" + key), pointer + "/" + key, pointers);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "null", "-1", "0", "2", "2147483647", "1.7e308", "1e-320", "'NaN'", "[]", "{}", "[null]"})
    void readsOrRefusesWhateverStandsInAnyPlace(String value) {
        assertThat(load(everything()).count(Mesh.Primitive.TRIANGLES)).isEqualTo(4);
        List<String> pointers = new ArrayList<>();
        Draft draft = everything();
        var sound = draft.root.deepCopy();
        listPointers(sound, "", pointers);
        List<String> failures = new ArrayList<>();
        for (String pointer : pointers) {
            draft.root.setAll(sound.deepCopy());
            try {
                load(value.isEmpty() ? draft.remove(pointer) : draft.set(pointer, value));
            } catch (FileException e) {
                if (e.getCause() != null) {
                    failures.add(pointer + ": " + e.reason());
                }
            }
        }
        assertThat(failures).isEmpty();
    }
}
