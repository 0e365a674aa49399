package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the public models against the counts and bounds that three other readers agree on. */
class PublicGltfTest extends Reading {
    @TestFactory
    Stream<DynamicTest> givesTheExpectedCountsAndBounds() throws IOException {
        Path models = Needs.publicModels();
        List<String> rows = Files.readAllLines(models.resolve("EXPECTED.tsv")).stream()
                .filter(row -> row.startsWith("gltf/"))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows.stream().map(row -> row.split("\t", -1)).map(row -> dynamicTest(row[0], () -> check(models, row)));
    }

    private void check(Path models, String[] row) {
        // A URI names a file with any letters, even under an ASCII locale.
        String escaped = URLEncoder.encode(row[0], StandardCharsets.UTF_8).replace("+", "%20");
        Path file = Path.of(URI.create(models.toUri() + escaped.replace("%2F", "/")));

        warnings.clear();
        Scene scene = load(file);
        assertThat(warnings).isEmpty();
        assertThat(Stream.of(Mesh.Primitive.TRIANGLES, Mesh.Primitive.LINES, Mesh.Primitive.POINTS)
                        .map(primitive -> String.valueOf(scene.count(primitive))))
                .containsExactly(row[1], row[2], row[3]);
        // The other readers leave a rounded quaternion as it is, which scales a model a little.
        Box bounds = scene.bounds();
        for (int i = 0; i < 6; i++) {
            assertThat((i < 3 ? bounds.min() : bounds.max()).get(i % 3))
                    .isCloseTo(
                            Double.parseDouble(row[4 + i]),
                            within(1e-5 * bounds.size().length()));
        }
    }
}
