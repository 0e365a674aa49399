package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.animation.Player;
import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Measures;
import dev.mirante.math.Box;
import dev.mirante.testkit.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompressionTest extends Reading {
    private static final String MESHOPT = "/bufferViews/1/extensions/KHR_meshopt_compression";

    private Mesh fixture(String name) {
        return firstPart(load(write("a.glb", Streams.resource("draco/" + name + ".glb"))))
                .mesh();
    }

    @ParameterizedTest
    @FieldSource("dev.mirante.formats.gltf.Streams#DRACO")
    void dracoGivesWhatItsOwnDecoderDoes(String name) {
        Mesh mesh = fixture(name);
        Mesh twin = fixture(name + ".plain");
        assertThat(indices(mesh)).isEqualTo(indices(twin));
        for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
            assertThat(values(mesh, attribute)).containsExactly(values(twin, attribute), within(1e-6f));
        }
    }

    @Test
    void aDracoStreamKnowsItsOwnCountsAndMayHaveMetadata() {
        byte[] stream = Streams.dracoStream("bare");
        int[] expected = indices(fixture("bare.plain"));
        assertThat(indices(mesh(Streams.draco(stream)))).isEqualTo(expected);

        // No attribute has a block. That of the whole has one value, a = z, and one empty block, b.
        byte[] metadata = {(byte) 0x80, 0, 1, 1, 'a', 1, 'z', 1, 1, 'b', 0, 0};
        byte[] annotated = Arrays.copyOf(stream, stream.length + metadata.length - 1);
        System.arraycopy(metadata, 0, annotated, 10, metadata.length);
        System.arraycopy(stream, 11, annotated, 10 + metadata.length, stream.length - 11);
        assertThat(indices(mesh(Streams.draco(annotated)))).isEqualTo(expected);
    }

    @Test
    void aPlainCopyServesUnlessDracoIsRequired() {
        Draft draft = Streams.draco(new byte[20]).set("/accessors/0/bufferView", 0);
        assertThat(mesh(draft).primitiveCount()).isEqualTo(1);
        assertThat(refusal(draft.set("/extensionsRequired", "['KHR_draco_mesh_compression']")))
                .isEqualTo("the Draco data in buffer view 1 cannot be decoded: it does not start with a Draco header");
    }

    @Test
    void dracoIsHeldToTheLimitsBeforeItIsDecoded() {
        byte[] stream = Streams.dracoStream("valence");
        assertThat(refusal(Streams.draco(Arrays.copyOf(stream, 200)))).endsWith("it is cut short");
        byte[] boast = {'D', 'R', 'A', 'C', 'O', 2, 2, 1, 0, 0, 0, -1, -1, -1, 0x20, 3, 0};
        assertThat(refusal(Streams.draco(boast))).contains("17 bytes cannot hold 69206015 triangles");
        limits = limits.withTriangles(100);
        assertThat(refusal(Streams.draco(Arrays.copyOf(stream, 30)))).contains("past the limit of 100");
    }

    @ParameterizedTest
    @MethodSource("dev.mirante.formats.gltf.Streams#meshoptSamples")
    void meshoptGivesWhatItsOwnDecoderDoes(Streams.Sample sample) {
        float[] shorts = values(mesh(sample.draft(sample.stream().array())), Mesh.Attribute.POSITION);
        assertThat(shorts.length).isGreaterThan(sample.decoded().limit() / 2 - 3);
        // The filters that round may be one out in the last place.
        int tolerance = List.of("NONE", "EXPONENTIAL").contains(sample.filter()) ? 0 : 1;
        for (int i = 0; i < shorts.length; i++) {
            int expected = sample.decoded().getChar(2 * i);
            if (sample.stride() == 4) {
                assertThat((int) shorts[i] & 0xFF).isCloseTo(expected & 0xFF, within(tolerance));
                assertThat((int) shorts[i] >> 8).isCloseTo(expected >> 8, within(tolerance));
            } else {
                assertThat((int) shorts[i]).isCloseTo(expected, within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count      | 2000000000   | cannot hold 2000000000 elements
            count      | 600          | it is cut short
            count      | 16           | of its bytes are left over
            byteStride | 6            | ATTRIBUTES cannot have a stride of 6
            mode       | 'LINES'      | its mode 'LINES' is not
            filter     | 'QUATERNION' | the filter QUATERNION cannot have a stride of 16
            byteOffset | 0            | which is of no known version
            byteLength | 100000       | the meshopt data of buffer view 1 ends at byte
            """)
    void damagedMeshoptNamesTheCause(String member, String json, String cause) {
        Streams.Sample sample = Streams.meshoptSamples().get(0);
        assertThat(refusal(sample.draft(sample.stream().array()).set(MESHOPT + "/" + member, json)))
                .contains(cause);
    }

    @Test
    void meshoptIsHeldToTheLimitsBeforeItIsDecoded() {
        limits = limits.withTriangles(10_000);
        assertThat(refusal(Streams.meshopt("ATTRIBUTES", "NONE", 1 << 20, 64, new byte[1 << 16])))
                .contains("expands to 64 MB, which takes the file past the limit of 10000");
    }

    @Test
    void aStreamWithAWrongByteIsReadOrRefusedInOneLine() {
        Random random = new Random(1);
        limits = limits.withTriangles(10_000);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] stream = Streams.dracoStream(Streams.DRACO.get(round % Streams.DRACO.size()));
            stream[11 + random.nextInt(round % 3 == 0 ? stream.length - 11 : 80)] ^= (byte) (1 << random.nextInt(8));
            try {
                load(Streams.draco(stream));
            } catch (FileException e) {
                assertThat(e).hasNoCause();
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    private Scene sample(String name) {
        Path file = Needs.publicModels().resolveSibling(name);
        Needs.that(Files.exists(file), "the sample " + file);
        return load(file);
    }

    @ParameterizedTest
    @CsvSource({
        "meshopt/Duck.ext-cc.glb, samples/compressed/meshopt/decoded/Duck.ext-cc.glb, 1e-9",
        "meshopt/Fox.ext-cc.glb, samples/compressed/meshopt/decoded/Fox.ext-cc.glb, 1e-4",
        "meshopt/Fox.khr-cz.glb, models/gltf/Fox.glb, 3e-3",
        "draco/RiggedSimple/RiggedSimple.gltf, samples/animation/RiggedSimple.glb, 3e-3",
        "draco/CesiumMilkTruck/CesiumMilkTruck.gltf, models/gltf/CesiumMilkTruck.glb, 3e-3"
    })
    void aSampleMovesAsItsPlainTwinDoes(String name, String twinName, double tolerance) {
        List<Scene> both = List.of(sample("samples/compressed/" + name), sample(twinName));
        assertThat(warnings).isEmpty();
        assertThat(Measures.counts(both.get(0))).isEqualTo(Measures.counts(both.get(1)));
        assertThat(both.get(0).clips()).hasSameSizeAs(both.get(1).clips());
        for (int clip = -1; clip < both.get(0).clips().size(); clip++) {
            for (Scene scene : clip < 0 ? List.<Scene>of() : both) {
                Player player = Player.of(scene);
                player.play(scene.clips().get(clip));
                player.update(0.5);
            }
            Box actual = both.get(0).bounds();
            Box expected = both.get(1).bounds();
            assertThat(Math.max(
                            actual.min().distanceTo(expected.min()),
                            actual.max().distanceTo(expected.max())))
                    .isLessThan(tolerance * expected.size().length());
        }
    }
}
