package dev.mirante.formats.stl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Colors;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.formats.Samples;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class StlColorsTest extends Loading {
    private static final String MATERIALISE = "made by me COLOR=\020\040\060\177";
    private static final int PLAIN = Material.DEFAULT.baseColor().toArgb() & 0xFFFFFF;

    @Test
    void visCamHasBlueLowestAndSetsTheTopBit() {
        assertThat(Colors.of(facets("", 0xFC00, 0x83E0, 0x8010, 0x001F, 0x8000)))
                .containsExactly(0xFF0000, 0x00FF00, 0x000084, PLAIN, 0x000000);
    }

    @Test
    void materialiseHasRedLowestAndAColorForTheRest() {
        assertThat(Colors.of(facets(MATERIALISE, 0x001F, 0x7C00, 0x801F, 0x0000)))
                .containsExactly(0xFF0000, 0x0000FF, 0x102030, 0x000000);
    }

    @Test
    void oneColorForAllIsAMaterial() {
        Scene red = facets("", 0xFC00, 0xFC00);

        assertThat(Colors.of(red)).containsOnly(0xFF0000);
        assertThat(Measures.firstMesh(red).has(Mesh.Attribute.COLOR)).isFalse();
        assertThat(Colors.of(facets(MATERIALISE, 0, 0))).containsOnly(0x102030);
    }

    @Test
    void bytesThatAreNoColorChangeNothing() {
        assertThat(Measures.parts(facets("", 0x2020, 0, 1)).get(0).material()).isSameAs(Material.DEFAULT);
    }

    private Scene facets(String header, int... attributes) {
        byte[] one = Samples.binaryStl(header, attributes.length);
        ByteBuffer file = ByteBuffer.allocate(84 + 50 * attributes.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(one, 0, 84);
        for (int attribute : attributes) {
            file.put(one, 84, 48).putChar((char) attribute);
        }
        return load(write("a.stl", file.array()));
    }
}
