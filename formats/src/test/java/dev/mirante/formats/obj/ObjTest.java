package dev.mirante.formats.obj;

import static dev.mirante.formats.Measures.atCorner;
import static dev.mirante.formats.Measures.corners;
import static dev.mirante.formats.Measures.counts;
import static dev.mirante.formats.Measures.firstMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Loading;
import dev.mirante.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjTest extends Loading {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "f 1 2 3",
                "f -3 -2 -1\nv 9 9 9",
                "f 1/1 2/1 3/1",
                "f 1//1 2//1 3//1",
                "f 1/1/1 2/-1/-1 3/1/1",
                "f 1// 2/ 3/0/0",
                "f 1 \\\n 2 \\ \r\n3",
                "f 1 2 3 # 4",
                "f 1 2 3#4",
                "# C:\\models\\\nf 1 2 3"
            })
    void aFaceMayBeWrittenInManyWays(String face) {
        assertThat(corners(obj(VERTICES + "vt 0 0\nvn 0 0 1\n" + face))).containsExactly(Vec3.ZERO, Vec3.X, Vec3.Y);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFaceMayComeBeforeItsVertices() {
        assertThat(corners(obj("f 1 2 3\n" + VERTICES))).containsExactly(Vec3.ZERO, Vec3.X, Vec3.Y);
    }

    @Test
    void linesAndPointsStandBesideFaces() {
        assertThat(counts(obj(VERTICES + "f 1 2 3\nl 1 2 3 1\np 1 -1\n"))).containsExactly(1, 3, 2);
        assertThat(corners(obj(VERTICES + "l 3 1 2\n"))).containsExactly(Vec3.Y, Vec3.ZERO, Vec3.ZERO, Vec3.X);
    }

    @Test
    void verticesAloneAreAPointCloud() {
        assertThat(counts(obj(VERTICES))).containsExactly(0, 0, 3);
    }

    @Test
    void cornersKeepTheirOwnNormalsAndTextureCoordinates() {
        Mesh mesh = firstMesh(
                obj(VERTICES + "vt 0.25 1\nvt 1 0\nvn 0 0 2\nvn 0 -1 0\nf 1/1/1 2/1/1 3/1/1\nf 1/2/2 3/2/2 2/2/2"));
        assertThat(atCorner(mesh, Attribute.UV0, 0)).containsExactly(0.25f, 0);
        assertThat(atCorner(mesh, Attribute.UV0, 3)).containsExactly(1, 1);
        assertThat(atCorner(mesh, Attribute.NORMAL, 0)).containsExactly(0, 0, 1);
        assertThat(atCorner(mesh, Attribute.NORMAL, 3)).containsExactly(0, -1, 0);
    }

    /** The sRGB level 0.2 is ((0.2 + 0.055) / 1.055)^2.4 = 0.0331 of full light. */
    @ParameterizedTest
    @ValueSource(strings = {"1 0.2 0", "255 51 0"})
    void vertexColorsAreSrgbOnEitherScale(String color) {
        Mesh mesh = firstMesh(obj("v 0 0 0\nv 1 0 0 " + color + "\nv 0 1 0 1.0\nf 1 2 3\n"));
        assertThat(atCorner(mesh, Attribute.COLOR, 1)).containsExactly(new float[] {1, 0.0331f, 0, 1}, within(1e-4f));
        assertThat(atCorner(mesh, Attribute.COLOR, 0)).containsExactly(1, 1, 1, 1);
        assertThat(atCorner(mesh, Attribute.COLOR, 2)).containsExactly(1, 1, 1, 1);
    }

    @Test
    void objectsHoldTheirGroups() {
        Scene scene = obj(VERTICES + "o unused\no car\ng left door\nf 1 2 3\ng roof\nf 1 2 3\ng left door\nf 1 2 3\n");
        Node car = scene.roots().get(0);
        assertThat(scene.roots()).extracting(Node::name).containsExactly("car");
        assertThat(car.children()).extracting(Node::name).containsExactly("left door", "roof");
        assertThat(car.children().get(0).parts().get(0).mesh().primitiveCount()).isEqualTo(2);
    }

    @Test
    void whatCannotBeDrawnIsOneWarningOfEachKind() {
        Scene scene = obj(VERTICES + "f 1 2\nf 1\nl 1\nfoo 1\nbar 2\ncurv 0 1 1 2\ncurv 0 1 2 3\nf 1/1 2/2 3/3\n");
        assertThat(counts(scene)).containsExactly(1, 0, 0);
        assertThat(warnings).hasSize(4);
        assertThat(String.join("\n", warnings))
                .contains("line 4: a face needs", "line 7: 'foo'", "free-form", "texture coordinates are named");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "f 1 2 4 | line 4: vertex index 4 is out of range: the file has 3",
                "f 0 1 2 | line 4: vertex index 0 is out of range",
                "f -4 1 2 | line 4: vertex index -4 is out of range",
                "f 1 2 99999999999 | line 4: '99999999999' is too large",
                "f 1 2 x | line 4: 'x' is not a whole number",
                "f 1 2 3.5 | line 4: '3.5' is not a vertex",
                "f 1 2 | line 4: a face needs at least 3 vertices, not 2",
                "v 1 2 | line 4: a number is missing",
                "v 1 2 1e39 | line 4: '1e39' is too large"
            })
    void aWrongLastLineIsNamed(String line, String reason) {
        assertThat(refusal("a.obj", VERTICES + line + "\n")).startsWith(reason);
    }

    private Scene obj(String text) {
        return load("a.obj", text);
    }
}
