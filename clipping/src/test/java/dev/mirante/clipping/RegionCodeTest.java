package dev.mirante.clipping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Vec4;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCodeTest {
    @ParameterizedTest
    @CsvSource({
        "0,0,0,1,0",
        "2,-2,2,2,0",
        "-3,0,0,2,1",
        "3,0,0,2,2",
        "0,-3,0,2,4",
        "0,3,0,2,8",
        "0,0,-3,2,16",
        "0,0,3,2,32",
        "3,3,3,2,42",
        "0,0,0,-1,63",
        "1,0,0,0,2",
        "NaN,0,0,1,3"
    })
    void bitsRunLeftRightBottomTopNearFar(double x, double y, double z, double w, int code) {
        assertThat(RegionCode.of(new Vec4(x, y, z, w))).isEqualTo(code);
    }

    @Test
    void theViewVolumesPlanesAreInTheOrderOfTheBits() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            Vec4 point = Points.nearby(random);
            int code = RegionCode.of(point);
            for (int bit = 0; bit < 6; bit++) {
                assertThat(ClipPlanes.VIEW_VOLUME.get(bit).dot(point) < 0).isEqualTo((code >> bit & 1) == 1);
            }
            assertThat(ClipPlanes.contain(ClipPlanes.VIEW_VOLUME, point)).isEqualTo(code == RegionCode.INSIDE);
        }
    }
}
