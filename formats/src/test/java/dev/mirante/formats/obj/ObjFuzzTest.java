package dev.mirante.formats.obj;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.formats.Fuzzing;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

class ObjFuzzTest extends Fuzzing {
    private static final String SEED = """
            mtllib a.mtl b.mtl
            o a
            g b
            usemtl c
            s 1
            v 0 0 0 1 0 0
            v 2e0 0 0
            v 2 2 1
            v 1 0,5 0
            v 0 2 0 # x
            vt 0 1
            vn 0 0 1
            f 1/1/1 2//1 -3/1 \\
             4 5
            f 3 2 1
            l 1 2 3
            p 4
            """;

    static List<byte[]> seeds() {
        return List.of(SEED.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void onlyTheDocumentedExceptionComesOut(byte[] bytes) {
        checkLoadsOrIsRefused(write("a.obj", bytes));
    }
}
