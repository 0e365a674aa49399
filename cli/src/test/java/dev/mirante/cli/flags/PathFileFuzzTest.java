package dev.mirante.cli.flags;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.core.format.FileException;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PathFileFuzzTest {
    static Stream<Arguments> seeds() throws IOException {
        String lenses = """
                # mirante path 1
                0 orbit distance=9 azimuth=30 elevation=90 | ortho height=4 near=-9 far=9
                1e-3 fps position=1,0,9 yaw=5 | perspective fovy=50 near=0.1 far=inf
                2,5 vrc vrp=-2,0,-2 vpn=1,0,1 prp=0,0,2 window=-2,2,-4,2
                4 cabinet
                """;
        String curved = "# mirante path 1\n0 front | fisheye fov=180\n1 lookat eye=0,0,3 | fisheye fov=90\n";
        return Stream.of(PathFileTest.sample().getBytes(UTF_8), lenses.getBytes(UTF_8), curved.getBytes(UTF_16))
                .map(bytes -> Arguments.of((Object) bytes));
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyBytesGiveFramesOrAFileException(byte[] content) {
        try {
            PathFileTest.assertPlays(content);
        } catch (FileException refusal) {
            assertThat(refusal.reason()).isNotBlank();
        }
    }
}
