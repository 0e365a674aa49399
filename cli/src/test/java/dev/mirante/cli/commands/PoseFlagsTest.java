package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoseFlagsTest {
    @TempDir
    Path folder;

    /** A red triangle with a green variant. In two seconds, its second clip raises its top from y = 1 to 5. */
    private Path sail(String name, float top) throws IOException {
        float[] numbers = {0, 0, 0, 4, 0, 0, 0, top, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 2, 0, 1};
        ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(numbers);
        String json = """
                {'asset': {'version': '2.0'}, 'nodes': [{'name': 'sail', 'mesh': 0}],
                 'extensions': {'KHR_materials_variants': {'variants': [{'name': 'green'}]}},
                 'materials': [
                  {'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 1]}, 'extensions': {'KHR_materials_unlit': {}}},
                  {'pbrMetallicRoughness': {'baseColorFactor': [0, 1, 0, 1]}, 'extensions': {'KHR_materials_unlit': {}}}],
                 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'targets': [{'POSITION': 1}], 'material': 0,
                  'extensions': {'KHR_materials_variants': {'mappings': [{'material': 1, 'variants': [0]}]}}}]}],
                 'animations': [{}, {'name': 'Hoist', 'samplers': [{'input': 2, 'output': 3}],
                  'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'weights'}}]}],
                 'accessors': [{'bufferView': 0, 'type': 'VEC3', 'componentType': 5126, 'count': 3},
                  {'bufferView': 0, 'byteOffset': 36, 'type': 'VEC3', 'componentType': 5126, 'count': 3},
                  {'bufferView': 0, 'byteOffset': 72, 'type': 'SCALAR', 'componentType': 5126, 'count': 2},
                  {'bufferView': 0, 'byteOffset': 80, 'type': 'SCALAR', 'componentType': 5126, 'count': 2}],
                 'bufferViews': [{'buffer': 0, 'byteLength': 88}],
                 'buffers': [{'byteLength': 88, 'uri': 'data:application/octet-stream;base64,DATA'}]}""";
        String data = Base64.getEncoder().encodeToString(bytes.array());
        return Samples.write(
                folder, name + "/sail.gltf", json.replace('\'', '"').replace("DATA", data));
    }

    @ParameterizedTest
    @CsvSource({"Hoist, 0.5, 2.0", "1, 1, 3.0", "Hoist, 2, 5.0", "Hoist, 9, 5.0", "0, 1, 1.0"})
    void infoMeasuresThePoseAndListsTheClips(String clip, double time, String top) throws IOException {
        assertThat(Run.of("info", "--json", sail("a", 1), "--animation", clip, "--time", time)
                        .out())
                .endsWith("\"max\": [4.0, " + top + ", 0.0], \"animations\": [{\"name\": \"\", \"seconds\": 0.0},"
                        + " {\"name\": \"Hoist\", \"seconds\": 2.0}], \"variants\": [\"green\"]}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"render:out.png", "render:out.svg", "sheet:out.dxf"})
    void aPoseIsDrawnAsAModelOfThatShapeIs(String job) throws IOException {
        String command = job.substring(0, job.indexOf(':'));
        Path out = folder.resolve(job.substring(job.indexOf(':') + 1));
        assertThat(Run.of(command, sail("tall", 3), "-o", out).status()).isZero();
        byte[] expected = Files.readAllBytes(out);

        Run run = Run.of(command, sail("a", 1), "-o", out, "--animation", "Hoist", "--time", 1);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(out).hasBinaryContent(expected);
    }

    @Test
    void aVariantChangesTheMaterial() throws IOException {
        Path out = folder.resolve("out.png");
        Run.of("render", sail("a", 3), "-o", out, "--size", "16x16", "--view", "front", "--variant", "green");
        assertThat(Samples.pixels(out)).contains(0xFF00FF00).doesNotContain(0xFFFF0000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--animation | 2    | there is no animation '2': the model has 0, 1 'Hoist'",
                "--time      | NaN  | finite",
                "--time      | -1   | not negative",
                "--variant   | blue | there is no variant 'blue': the model has 'green'"
            })
    void aWrongChoiceIsNamedWithTheRightOnes(String flag, String value, String message) throws IOException {
        Run run = Run.of("info", sail("a", 1), flag + "=" + value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
