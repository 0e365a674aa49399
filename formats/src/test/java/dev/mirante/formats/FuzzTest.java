package dev.mirante.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short seeded run of Jazzer on each parser. {@code -Dfuzz.runs=N} makes it longer. */
@EnabledOnOs(
        value = {OS.LINUX, OS.MAC},
        architectures = {"amd64", "x86_64", "aarch64"})
class FuzzTest extends Loading {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 3000);

    private static final String OBJ = """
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

    private static final String MTL = """
            newmtl a
            Kd 1 0.5 0
            Ks 1
            Ke 0 0 1
            Ns 10
            d 0.5
            illum 2
            map_Kd -s 2 2 -o 1 1 -clamp on a.png
            map_d b.png
            map_Ke a.png
            norm -bm 2 a.png
            Pr 1
            """;

    private static final String PLY = """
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

    @ParameterizedTest
    @ValueSource(strings = {"obj", "mtl", "stl", "ply"})
    void onlyTheDocumentedExceptionComesOut(String format) throws IOException, InterruptedException {
        write("a.png", Samples.picture("png", 0xFF8080FF, 0x008080FF));
        write("b.png", Samples.picture("png", 0xFF000000));
        switch (format) {
            case "obj" -> write("seeds/text", OBJ);
            case "mtl" -> write("seeds/text", MTL);
            case "stl" -> {
                write("seeds/text", Samples.STL + Samples.STL);
                write("seeds/binary", Samples.binaryStl("solid", 1));
            }
            default -> {
                write("seeds/text", PLY);
                write("seeds/binary", Samples.binaryPly());
            }
        }
        List<String> arguments = List.of(
                "--target_class=" + ReaderFuzzer.class.getName(),
                "--target_args=" + format,
                "--instrumentation_includes=dev.mirante.formats.**",
                "--custom_hook_includes=dev.mirante.formats.**",
                "-seed=1",
                "-runs=" + RUNS,
                "seeds");
        assertThat(ChildJava.run(folder, "com.code_intelligence.jazzer.Jazzer", arguments))
                .contains("Done " + RUNS + " runs");
    }
}
