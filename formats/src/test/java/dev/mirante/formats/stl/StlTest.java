package dev.mirante.formats.stl;

import static dev.mirante.formats.Measures.area;
import static dev.mirante.formats.Samples.FACET;
import static dev.mirante.formats.Samples.STL;
import static dev.mirante.formats.Samples.binaryStl;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Node;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StlTest extends Loading {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 49, 5000 + 1})
    void aBinaryHeaderMayBeginWithSolidAndStrayBytesMayFollow(int stray) {
        byte[] file = Arrays.copyOf(binaryStl("solid part\nfacet normal", 1), 134 + stray);
        assertThat(Measures.corners(load(write("a.stl", file))))
                .containsExactly(Vec3.ZERO, new Vec3(1.5, 0, 0), new Vec3(0, -2.5, 0));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCountThatWasNeverFilledInComesFromTheSize() {
        assertThat(area(load(write("a.stl", binaryStl("", 0))))).isEqualTo(1.875);
        assertThat(warnings).singleElement().asString().contains("counts 0");
    }

    @Test
    void eachSolidIsANode() {
        String text = "solid left arm\n" + FACET + "endsolid\nsolid empty\nendsolid\nsolid\n" + FACET + "endsolid\n";
        assertThat(load("robot.stl", text).roots()).extracting(Node::name).containsExactly("left arm", "robot");
    }

    @Test
    void textMayBeInCapitalsOrOnOneLineOrEndInStrayBytes() {
        assertThat(area(load("a.stl", STL.toUpperCase(Locale.ROOT)))).isEqualTo(1.875);
        assertThat(area(load("a.stl", (STL + STL).replace('\n', ' ')))).isEqualTo(3.75);
        assertThat(area(load("a.stl", STL + "\0\0\u001a junk"))).isEqualTo(1.875);
        assertThat(area(load("a.stl", STL.replace("0 0 -1", "nan -1.#IND00 inf"))))
                .isEqualTo(1.875);
        assertThat(warnings).isEmpty();
    }

    @Test
    void textThatIsCutSaysSo() {
        assertThat(refusal("a.stl", STL.substring(0, STL.indexOf("endloop")))).contains("cut short");
        assertThat(area(load("a.stl", "solid\n" + FACET))).isEqualTo(1.875);
        assertThat(warnings).singleElement().asString().contains("cut short");
    }

    @Test
    void wrongFacetsAreNamed() {
        assertThat(refusal("a.stl", STL.replace("vertex 0 0 0", "")))
                .isEqualTo("line 8: a facet needs 3 vertices, not 2");
    }
}
