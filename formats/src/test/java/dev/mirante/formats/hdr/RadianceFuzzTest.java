package dev.mirante.formats.hdr;

import static dev.mirante.formats.hdr.EnvironmentFilesTest.RUNS;
import static dev.mirante.formats.hdr.EnvironmentFilesTest.radiance;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.core.format.FileException;
import dev.mirante.formats.Loading;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

class RadianceFuzzTest extends Loading {
    static List<byte[]> seeds() {
        return List.of(
                radiance("FORMAT=32-bit_rle_rgbe\nEXPOSURE=2\n", "-Y 2 +X 8", RUNS + RUNS),
                radiance("COLORCORR=1 2 3\n", "+X 1 +Y 260", "80000081010101020101010100800081"));
    }

    @MethodSource("seeds")
    @FuzzTest
    void aFileGivesFiniteLightOrARefusalThatWasMeant(byte[] bytes) {
        limits = limits.withTexturePixels(1 << 12);
        try {
            for (float value :
                    formats().loadEnvironment(write("a.hdr", bytes)).picture().values()) {
                assertThat(value).isBetween(0f, Float.MAX_VALUE);
            }
        } catch (FileException refused) {
            assertThat(refused.getMessage()).hasLineCount(1).doesNotContain("reader failed");
        }
    }
}
