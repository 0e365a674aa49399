package dev.mirante.formats.gltf;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.mirante.formats.Fuzzing;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** An input is a Draco stream, or else a meshopt stream after a count and a byte each for mode, filter and stride. */
class CompressionFuzzTest extends Fuzzing {
    private static final List<String> MODES = List.of("ATTRIBUTES", "TRIANGLES", "INDICES");
    private static final List<String> FILTERS = List.of("NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL", "COLOR");
    private static final int HEADER = 5;

    static List<byte[]> seeds() {
        Stream<byte[]> meshopt = Streams.meshoptSamples().stream()
                .map(sample -> ByteBuffer.allocate(HEADER + sample.stream().limit())
                        .putShort((short) sample.count())
                        .put((byte) MODES.indexOf(sample.mode()))
                        .put((byte) FILTERS.indexOf(sample.filter()))
                        .put((byte) sample.stride())
                        .put(sample.stream())
                        .array());
        return Stream.concat(Streams.DRACO.stream().map(Streams::dracoStream), meshopt)
                .toList();
    }

    @MethodSource("seeds")
    @FuzzTest
    void onlyTheDocumentedExceptionComesOut(byte[] bytes) {
        limits = limits.withTriangles(10_000);
        Draft draft = bytes.length < HEADER || bytes[0] == 'D'
                ? Streams.draco(bytes)
                : Streams.meshopt(
                        MODES.get(Math.floorMod(bytes[2], MODES.size())),
                        FILTERS.get(Math.floorMod(bytes[3], FILTERS.size())),
                        ByteBuffer.wrap(bytes).getChar(),
                        bytes[4] & 0xFF,
                        Arrays.copyOfRange(bytes, HEADER, bytes.length));
        checkLoadsOrIsRefused(write("a.glb", draft.glb()));
    }
}
