package dev.mirante.formats.ply;

import static dev.mirante.formats.Measures.area;
import static dev.mirante.formats.Measures.atCorner;
import static dev.mirante.formats.Measures.counts;
import static dev.mirante.formats.Measures.firstMesh;
import static dev.mirante.formats.Samples.PLY;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.formats.Samples;
import dev.mirante.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyTest extends Loading {
    private static final String SQUARE = "element vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
    private static final String SQUARE_ROWS = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n";
    private static final String FACE = "element face 1\nproperty list uchar int vertex_indices\n";

    @ParameterizedTest
    @CsvSource({
        "char, 1, -100", "int8, 1, -100", "uchar, 1, 200", "uint8, 1, 200",
        "short, 2, -30000", "int16, 2, -30000", "ushort, 2, 60000", "uint16, 2, 60000",
        "int, 4, -2000000000", "int32, 4, -2000000000", "uint, 4, 4000000000", "uint32, 4, 4000000000",
        "float, 4, 0.5", "float32, 4, -0.5", "double, 8, 5000000.25", "float64, 8, -0.5"
    })
    void everyScalarTypeIsReadInBothByteOrders(String type, int size, double value) {
        long bits = type.matches("float|float32")
                ? Float.floatToIntBits((float) value)
                : size == 8 ? Double.doubleToLongBits(value) : (long) value;
        for (boolean big : List.of(false, true)) {
            String header = "ply\nformat binary_" + (big ? "big" : "little") + "_endian 1.0\n"
                    + SQUARE.replace("4", "1").replace("float", type) + "end_header\n";
            ByteBuffer file = ByteBuffer.allocate(header.length() + 3 * size).put(header.getBytes(US_ASCII));
            for (int i = 0; i < size; i++) {
                file.put((byte) (bits >> (8 * (big ? size - 1 - i : i))));
            }
            assertThat(Measures.corners(load(write("a.ply", file.array())))).containsExactly(new Vec3(value, 0, 0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void binaryDataMayBeginWithALineFeedAfterAnyLineEnd(String lineEnd) {
        String header = Samples.plyHeader("binary_little_endian", 3, 1).replace("\n", lineEnd);
        ByteBuffer file = ByteBuffer.wrap(Samples.binaryPly(header)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(area(load(
                        write("a.ply", file.put(header.length(), (byte) '\n').array()))))
                .isEqualTo(1.875);
    }

    @Test
    void stripsAlternateAndRestart() {
        Scene scene = ply(
                SQUARE + "element tristrips 1\nproperty list int int vertex_indices\n",
                SQUARE_ROWS + "9 0 1 2 3 3 -1 0 1 2\n");
        assertThat(Measures.areaVectors(scene)).extracting(Vec3::z).containsExactly(0.5, 0.5, 0.5);
    }

    @Test
    void verticesMakePointsEdgesOrPolygons() {
        assertThat(counts(ply(SQUARE, SQUARE_ROWS))).containsExactly(0, 0, 4);
        assertThat(counts(ply(SQUARE + FACE.replace('1', '0'), SQUARE_ROWS))).containsExactly(0, 0, 4);
        assertThat(counts(ply(
                        SQUARE + "element edge 1\nproperty int vertex1\nproperty int vertex2\n", SQUARE_ROWS + "0 3")))
                .containsExactly(0, 1, 0);
        assertThat(area(ply(FACE + SQUARE, "4 0 1 3 2\n" + SQUARE_ROWS))).isEqualTo(1);
    }

    @Test
    void unknownElementsAndPropertiesArePassedOver() {
        String header = "obj_info x\nelement range 2\nproperty list uchar float of\nelement hollow 5\n" + SQUARE + FACE
                + "property list uchar int neighbors\nproperty float quality\n";
        assertThat(area(ply(header, "2 7 7\n0\n" + SQUARE_ROWS + "3 0 1 2 2 9 9 0.5\n")))
                .isEqualTo(0.5);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"uchar, 255 51 0", "ushort, 65535 13107 0", "float, 1 0.2 0", "float, 255 51 0"})
    void colorsOfVerticesOrFacesAreSrgb(String type, String color) {
        String properties = "property T red\nproperty T green\nproperty T blue\n".replace("T", type);
        for (Scene scene : List.of(
                ply(SQUARE + properties, SQUARE_ROWS.replace("\n", " " + color + "\n")),
                ply(SQUARE + FACE + properties, SQUARE_ROWS + "3 0 1 2 " + color))) {
            assertThat(atCorner(firstMesh(scene), Attribute.COLOR, 1))
                    .containsExactly(new float[] {1, 0.0331f, 0, 1}, within(1e-4f));
        }
    }

    @Test
    void textureCoordinatesBelongToVerticesOrCorners() {
        write("a b.png", Samples.picture("png", -1));
        String start = "comment TextureFile a b.png\n" + SQUARE;
        for (Scene scene : List.of(
                ply(
                        start + "property float s\nproperty float t\n" + FACE,
                        SQUARE_ROWS.replace("\n", " 0.5 0.25\n") + "3 0 1 2"),
                ply(
                        start + FACE + "property list uchar float texcoord\n",
                        SQUARE_ROWS + "3 0 1 2 6 0 0 0.5 0.25 0 1"))) {
            assertThat(atCorner(firstMesh(scene), Attribute.UV0, 1)).containsExactly(0.5f, 0.75f);
            assertThat(Measures.parts(scene).get(0).material().map(Material.Slot.BASE_COLOR))
                    .isPresent();
        }
    }

    @Test
    void countsThatAreTooSmallAreAWarning() {
        assertThat(area(load("a.ply", PLY + "3 2 1 0\n"))).isEqualTo(1.875);
        assertThat(warnings).singleElement().asString().contains("line 14", "does not declare");
    }

    @ParameterizedTest
    @CsvSource({
        "3 0 1 2, 3 0 1 3, line 13: vertex index 3 is out of range",
        "3 0 1 2, 3 0 1 -1, line 13: vertex index -1 is out of range",
        "3 0 1 2, -3 0 1 2, line 13: a list cannot have the length -3",
        "face 1, face 2, cut short",
        "vertex 3, vertex -3, is not a count",
        "float z, real z, is not a type of number",
        "float z, float w, and z",
        "ascii, binary, is not ascii",
        "end_header, '', missing"
    })
    void whatIsWrongIsNamed(String right, String wrong, String reason) {
        assertThat(refusal("a.ply", PLY.replace(right, wrong))).contains(reason);
    }

    private Scene ply(String header, String rows) {
        return load("a.ply", "ply\nformat ascii 1.0\n" + header + "end_header\n" + rows);
    }
}
