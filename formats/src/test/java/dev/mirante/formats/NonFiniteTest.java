package dev.mirante.formats;

import static dev.mirante.formats.Measures.area;
import static dev.mirante.formats.Measures.counts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonFiniteTest extends Loading {
    @ParameterizedTest
    @ValueSource(strings = {"nan", "-inf", "Infinity", "1.#QNAN", "-1.#IND00", "-nan(ind)", "1e999"})
    void aPointIsDroppedWithItsFacesInEveryTextFormat(String value) {
        String ply =
                Samples.plyHeader("ascii", 4, 2) + "0 0 0\n1.5 0 0\n0 -2.5 0\n9 " + value + " 9\n3 0 1 3\n3 0 1 2\n";

        assertThat(area(load("a.obj", Samples.OBJ + "v 9 " + value + " 9\nf 1 2 4\n")))
                .isEqualTo(1.875);
        assertThat(area(load("a.stl", Samples.STL.replace("1.5", value) + Samples.STL)))
                .isEqualTo(1.875);
        assertThat(area(load("a.ply", ply))).isEqualTo(1.875);
        assertThat(warnings)
                .hasSize(3)
                .allMatch(line -> line.endsWith("1 point that is not finite is dropped, with 1 face or line"));
    }

    @Test
    void aBinaryStlKeepsItsOtherTriangles() {
        byte[] one = Samples.binaryStl("", 2);
        ByteBuffer file = ByteBuffer.allocate(one.length + 50).order(ByteOrder.LITTLE_ENDIAN);
        file.put(one).put(one, 84, 50).putFloat(100, Float.NaN);

        assertThat(counts(load(write("a.stl", file.array())))).containsExactly(1, 0, 0);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aCloudKeepsItsFinitePointsAndTheirBounds() {
        Scene cloud = load("a.ply", Samples.plyHeader("ascii", 4, 0) + "5 5 5\nnan nan nan\n6 7 8\nnan nan nan\n");

        assertThat(counts(cloud)).containsExactly(0, 0, 2);
        assertThat(cloud.bounds()).isEqualTo(new Box(new Vec3(5, 5, 5), new Vec3(6, 7, 8)));
        assertThat(warnings).singleElement().asString().endsWith("2 points that are not finite are dropped");
    }

    @Test
    void anUnusedPointDoesNoHarm() {
        Scene scene = load("a.obj", "v nan 0 0\nv 5 5 5\nv 6 5 5\nv 5 6 5\nf 2 3 4\nf 4 3 2\n");

        assertThat(scene.bounds()).isEqualTo(new Box(new Vec3(5, 5, 5), new Vec3(6, 6, 5)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatFollowsADroppedPolygonKeepsItsShapeAndItsObject() {
        Scene scene = load("a.obj", """
                v 0 0 0
                v 4 0 0
                v 4 4 0
                v 2 1 0
                v 0 4 0
                v inf 0 0
                o lost
                f 1 2 3 4 6
                l 1 2 6
                o concave
                f 1 2 3 4 5
                """);

        assertThat(counts(scene)).containsExactly(3, 1, 0);
        assertThat(area(Scene.of(scene.nodes().get(scene.nodes().size() - 1).copy())))
                .isEqualTo(10);
        assertThat(scene.nodes().stream()
                        .filter(node -> !node.parts().isEmpty())
                        .map(Node::name))
                .containsExactly("lost", "concave");
    }

    @Test
    void aModelOfNothingElseIsRefused() {
        assertThat(refusal("a.obj", Samples.OBJ.replace("1.5", "nan"))).contains("nothing to draw");
        assertThat(warnings).singleElement().asString().contains("not finite");
    }
}
