package dev.mirante.formats.gltf;

import static dev.mirante.core.scene.Mesh.Attribute.COLOR;
import static dev.mirante.core.scene.Mesh.Attribute.NORMAL;
import static dev.mirante.core.scene.Mesh.Attribute.POSITION;
import static dev.mirante.core.scene.Mesh.Attribute.UV0;
import static dev.mirante.formats.gltf.Draft.PRIMITIVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest extends Reading {
    @ParameterizedTest
    @CsvSource({
        "0, POINTS, 01234",
        "1, LINES, 01 23",
        "2, LINES, 01 12 23 34 40",
        "3, LINES, 01 12 23 34",
        "4, TRIANGLES, 012",
        "5, TRIANGLES, 012 132 234",
        "6, TRIANGLES, 120 230 340"
    })
    void joinsVerticesAsEachModeSays(int mode, Mesh.Primitive primitive, String corners) {
        Draft plain = Draft.of(0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0, 4, 0, 0);
        Draft indexed = Draft.of(4, 0, 0, 3, 0, 0, 2, 0, 0, 1, 0, 0, 0, 0, 0).indices(4, 3, 2, 1, 0);
        for (Draft draft : Arrays.asList(plain, indexed)) {
            Mesh mesh = mesh(draft.set(PRIMITIVE + "/mode", mode));
            StringBuilder found = new StringBuilder();
            Arrays.stream(indices(mesh))
                    .forEach(i -> found.append((int) mesh.position(i).x()));
            assertThat(mesh.primitive()).isEqualTo(primitive);
            assertThat(found).hasToString(corners.replace(" ", ""));
        }
    }

    @ParameterizedTest
    @CsvSource({"5121, 200", "5123, 40000", "5125, 70000"})
    void takesIndicesAsUnsigned(int component, int last) {
        double[] positions = new double[3 * (last + 1)];
        positions[3 * last] = 7;
        Draft draft = Draft.of(positions);
        Mesh mesh = mesh(draft.set(PRIMITIVE + "/indices", draft.accessor("SCALAR", component, last, 1, 0)));
        assertNear(mesh.position(indices(mesh)[0]), 7, 0, 0);
        assertThat(mesh.vertexCount()).as("only the vertices in use").isEqualTo(3);
    }

    @Test
    void readsInterleavedAttributesWhoseLastStrideIsShort() {
        Draft draft = Draft.of(1, 2, 3, .25, .5, 9, 4, 5, 6, .75, 1, 9, 7, 8, 9, 0, .125)
                .set("/bufferViews/0/byteStride", 24)
                .set("/accessors/0/count", 3);
        String uv = "{bufferView: 0, byteOffset: 12, type: 'VEC2', componentType: 5126, count: 3}";
        Mesh mesh = mesh(draft.attribute("TEXCOORD_0", draft.add("accessors", uv)));
        assertThat(values(mesh, POSITION)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(values(mesh, UV0)).containsExactly(.25f, .5f, .75f, 1, 0, .125f);
    }

    @ParameterizedTest
    @CsvSource({
        "5120, -128, 127, -1, 1",
        "5120, -127, 0, -1, 0",
        "5121, 51, 255, 0.2, 1",
        "5122, -32768, 32767, -1, 1",
        "5123, 13107, 65535, 0.2, 1"
    })
    void readsQuantizedPositionsWholeOrNormalized(int component, int a, int b, double x, double y) {
        Draft draft = Draft.triangle().set("/extensionsRequired", "['KHR_mesh_quantization']");
        int padded = draft.accessor("VEC4", component, 0, 0, 0, 9, 0, 0, 0, 9, a, b, 0, 9);
        draft.attribute("POSITION", padded)
                .set("/accessors/1/type", "'VEC3'")
                .set("/bufferViews/1/byteStride", component <= Draft.UNSIGNED_BYTE ? 4 : 8);
        assertNear(mesh(draft).position(2), a, b, 0);
        assertNear(mesh(draft.set("/accessors/1/normalized", true)).position(2), x, y, 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void replacesSparseElementsOfAViewOrOfZeros(boolean hasView) {
        Draft draft = Draft.triangle();
        draft.view(Draft.pack(Draft.UNSIGNED_BYTE, 9, 0, 2));
        draft.view(Draft.pack(Draft.FLOAT, 9, 1, 2, 3, 4, 5, 6));
        draft.set("/accessors/0/sparse", """
                {count: 2, indices: {bufferView: 1, byteOffset: 1, componentType: 5121},
                 values: {bufferView: 2, byteOffset: 4}}""");
        Mesh mesh = mesh(hasView ? draft : draft.remove("/accessors/0/bufferView"));
        assertThat(values(mesh, POSITION)).containsExactly(1, 2, 3, hasView ? 1 : 0, 0, 0, 4, 5, 6);
    }

    @Test
    void keepsVertexColorsLinearAndOpaqueUnlessTheyHaveAlpha() {
        Draft draft = Draft.triangle().attribute("COLOR_0", "VEC3", .5, 0, 0, 0, 2, 0, 0, 0, -1);
        assertThat(values(mesh(draft), COLOR)).containsExactly(.5f, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1);
        draft.attribute(
                "COLOR_0", draft.normalized("VEC4", Draft.UNSIGNED_BYTE, 255, 0, 0, 51, 0, 0, 0, 0, 0, 0, 0, 0));
        assertThat(values(mesh(draft), COLOR)).startsWith(1, 0, 0, .2f);
    }

    @Test
    void leavesTrianglesWithNoNormalsFlatAndIgnoresOtherAttributes() {
        Draft draft = Draft.triangle()
                .attribute("TANGENT", "VEC4", 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1)
                .attribute("_TEMPERATURE", "SCALAR", 1, 2, 3);
        assertThat(mesh(draft).has(NORMAL)).isFalse();
        assertThat(warnings).isEmpty();
    }

    @Test
    void bringsNormalsToUnitLengthAndTakesLostOnesFromTheirFaces() {
        Draft draft =
                Draft.of(0, 0, 0, 0, 0, 1, 1, 0, 0).attribute("NORMAL", "VEC3", 3, 4, 0, 0, 0, 0, Double.NaN, 0, 1);
        assertThat(values(mesh(draft), NORMAL)).containsExactly(.6f, .8f, 0, 0, 1, 0, 0, 1, 0);
    }

    @Test
    void warnsOnceOfTextureCoordinatesThatAreNotFinite() {
        Draft draft =
                Draft.triangle().attribute("TEXCOORD_0", "VEC2", Double.NaN, 1, Double.POSITIVE_INFINITY, 2, 3, 4);
        assertThat(values(mesh(draft), UV0)).containsExactly(0, 1, 0, 2, 3, 4);
        assertThat(warnings).singleElement().asString().contains("TEXCOORD_0");
    }

    @Test
    void skipsPrimitivesWithNoPositions() {
        Scene scene =
                load(Draft.triangle().set("/meshes/0/primitives", "[{attributes: {}}, {attributes: {POSITION: 0}}]"));
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isEqualTo(1);
    }

    @Test
    void morphsByTheNodesWeightsOrElseTheMeshs() {
        Draft draft = Draft.triangle().attribute("NORMAL", "VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1);
        int up = draft.accessor("VEC3", Draft.FLOAT, 0, 4, 0, 0, 0, 0, 0, 0, 0);
        int out = draft.accessor("VEC3", Draft.FLOAT, 0, 0, 2, 0, 0, 0, 0, 0, 0);
        draft.set(PRIMITIVE + "/targets", "[{POSITION: " + up + ", NORMAL: " + up + "}, {POSITION: " + out + "}]");
        assertNear(mesh(draft).position(0), 0, 0, 0);
        draft.set("/meshes/0/weights", "[0.1875, -1]")
                .set("/nodes", "[{mesh: 0}, {mesh: 0, weights: [0, 0.5]}]")
                .set("/scenes/0/nodes", "[0, 1]");
        Scene scene = load(draft);
        assertNear(firstPart(scene).mesh().position(0), 0, 0.75, -2);
        assertThat(values(firstPart(scene).mesh(), NORMAL)).startsWith(0, .6f, .8f);
        assertNear(scene.roots().get(1).parts().get(0).mesh().position(0), 0, 0, 1);
    }

    /** Joint 0 is moved 10 along z. Joint 1, its child, was bound at x = 1 and is turned a quarter about x there. */
    static Draft skinned() {
        Draft draft = Draft.of(0, 0, 0, 1, 1, 0, 0, 2, 0).attribute("NORMAL", "VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1);
        draft.attribute("JOINTS_0", draft.accessor("VEC4", Draft.UNSIGNED_BYTE, 0, 9, 9, 9, 1, 0, 0, 0, 0, 1, 0, 0))
                .attribute("WEIGHTS_0", "VEC4", 1, 0, 0, 0, 1, 0, 0, 0, .5, .5, 0, 0);
        double[] binds = new double[32];
        for (int i = 0; i < 16; i += 5) {
            binds[i] = 1;
            binds[16 + i] = 1;
        }
        binds[28] = -1;
        return draft.set(
                        "/skins",
                        "[{joints: [1, 2], inverseBindMatrices: " + draft.accessor("MAT4", Draft.FLOAT, binds) + "}]")
                .set("/scenes/0/nodes", "[0, 1]")
                .set("/nodes", """
                        [{mesh: 0, skin: 0}, {translation: [0, 0, 10], children: [2]},
                         {translation: [1, 0, 0], rotation: [0.70710678, 0, 0, 0.70710678]}]""");
    }

    @Test
    void posesASkinByItsJoints() {
        Mesh mesh = mesh(skinned());
        assertNear(mesh.position(0), 0, 0, 10);
        assertNear(mesh.position(1), 1, 0, 11);
        assertNear(mesh.position(2), 0, 1, 11);
        assertNear(Normals.get(values(mesh, NORMAL), 1), 0, -1, 0);
        assertNear(Normals.get(values(mesh, NORMAL), 2), 0, -Math.sqrt(.5), Math.sqrt(.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[2, -4, 8]", "[0, 0, 0]"})
    void ignoresTheTransformOfASkinnedNode(String scale) {
        Scene scene = load(skinned().set("/nodes/0/scale", scale).set("/nodes/0/translation", "[5, 6, 7]"));
        assertNear(scene.bounds().min(), 0, 0, 10);
        assertNear(scene.bounds().max(), 1, 1, 11);
    }

    @Test
    void addsFurtherSetsOfJointsAndScalesWeightsToOne() {
        Draft draft = skinned().attribute("WEIGHTS_1", "VEC4", 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0);
        draft.attribute("JOINTS_1", draft.accessor("VEC4", Draft.UNSIGNED_SHORT, new double[12]));
        assertNear(mesh(draft).position(1), 1, 0.75, 10.25);
    }
}
