package dev.mirante.formats.stl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.formats.Fuzzing;
import dev.mirante.formats.Samples;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

class StlFuzzTest extends Fuzzing {
    static List<byte[]> seeds() {
        return List.of(Samples.STL.repeat(2).getBytes(UTF_8), Samples.binaryStl("solid", 1));
    }

    @MethodSource("seeds")
    @FuzzTest
    void onlyTheDocumentedExceptionComesOut(byte[] bytes) {
        checkLoadsOrIsRefused(write("a.stl", bytes));
    }
}
