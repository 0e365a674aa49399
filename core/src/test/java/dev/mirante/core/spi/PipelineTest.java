package dev.mirante.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.scene.Texture;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PipelineTest {
    @Test
    void keysSortAsTheirFloatsDoAndTiesKeepTheirOrder() {
        Random random = new Random(1);
        SortKeys keys = new SortKeys();
        for (int size : new int[] {1000, 0, 1, 2, 65, 333}) {
            int[] depths = random.ints(size, -50, 50).toArray();
            keys.clear();
            for (int i = 0; i < size; i++) {
                keys.add(SortKeys.ordered(depths[i] / 7f), i);
            }
            keys.sort();
            assertThat(IntStream.range(0, size).mapToObj(keys::value).toList())
                    .isEqualTo(IntStream.range(0, size)
                            .boxed()
                            .sorted(Comparator.comparingInt(i -> depths[i]))
                            .toList());
        }
    }

    @Test
    void everySrgbLevelSurvivesDecodingAndEncoding() {
        assertThat(IntStream.range(0, 256)).allMatch(level -> Srgb.encode(Srgb.decode(level)) == level);
    }

    @Test
    void mipmapsHalveDownToOnePixelAndAverageColorsAsLight() {
        Texture stripes = Texture.of(4, 1, new int[] {0xFF000000, 0xFFFFFFFF, 0xFF000000, 0xFFFFFFFF});
        List<Mipmaps.Level> colors = Mipmaps.of(stripes, true);
        assertThat(colors).extracting(level -> level.width).containsExactly(4, 2, 1);
        // Half of white's light is sRGB 188.
        assertThat(colors.get(1).pixels).containsOnly(0xFFBCBCBC);
        assertThat(Mipmaps.of(stripes, false).get(1).pixels).containsOnly(0xFF808080);
    }
}
