package dev.mirante.formats.obj;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Fuzzing;
import dev.mirante.formats.Measures;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

class MtlFuzzTest extends Fuzzing {
    private static final String SEED = """
            newmtl a
            Kd 1 0.5 0
            Ks 1
            Ke 0 0 1
            Ns 10
            d 0.5
            illum 2
            map_Kd -s 2 2 -o 1 1 -clamp on a.png
            map_d a.png
            map_Ke a.png
            norm -bm 2 a.png
            Pr 1
            """;

    static List<byte[]> seeds() {
        return List.of(SEED.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void noLibraryKeepsTheModelFromLoading(byte[] bytes) {
        write("a.mtl", bytes);
        Scene scene = formats().load(write("a.obj", "mtllib a.mtl\nusemtl a\nv 0 0 0\nf 1 1 1\n"), warning -> {});
        assertThat(Measures.counts(scene)).containsExactly(1, 0, 0);
    }
}
