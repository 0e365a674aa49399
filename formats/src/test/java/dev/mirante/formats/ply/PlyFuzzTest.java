package dev.mirante.formats.ply;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.formats.Fuzzing;
import dev.mirante.formats.Samples;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

class PlyFuzzTest extends Fuzzing {
    private static final String SEED = """
            ply
            format ascii 1.0
            comment TextureFile a.png
            element vertex 3
            property double x
            property short y
            property float z
            property float nx
            property float ny
            property float nz
            property float s
            property float t
            element face 1
            property list uchar int vertex_indices
            property list uchar float texcoord
            property int texnumber
            property uchar r
            property uchar g
            property uchar b
            element tristrips 1
            property list int int vertex_indices
            element edge 1
            property int vertex1
            property int vertex2
            end_header
            0 0 0 0 0 1 0 0
            1 0 0 0 0 0 1 0
            0 1 0 0 0 1 0 1
            3 0 1 2 6 0 0 1 0 0 1 0 9 9 9
            5 0 1 2 -1 0
            0 1
            """;

    static List<byte[]> seeds() {
        return List.of(SEED.getBytes(UTF_8), Samples.binaryPly());
    }

    @MethodSource("seeds")
    @FuzzTest
    void onlyTheDocumentedExceptionComesOut(byte[] bytes) {
        checkLoadsOrIsRefused(write("a.ply", bytes));
    }
}
