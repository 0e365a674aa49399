package dev.mirante.formats;

import static java.lang.Double.parseDouble;
import static java.lang.Integer.parseInt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds public OBJ, PLY and STL files against the counts and bounds that other readers give. */
class PublicModelsTest extends Loading {
    @TestFactory
    Stream<DynamicTest> countsAndBoundsAgreeWithOtherReaders() throws IOException {
        Path models = Needs.publicModels();
        return Files.readAllLines(models.resolve("EXPECTED.tsv")).stream()
                .filter(row -> row.matches("(obj|ply|stl)/.*"))
                .map(row -> row.split("\t", -1))
                .map(row -> dynamicTest(row[0], () -> check(load(models.resolve(row[0])), row)));
    }

    private static void check(Scene scene, String[] row) {
        assertThat(Measures.counts(scene)).containsExactly(parseInt(row[1]), parseInt(row[2]), parseInt(row[3]));
        Box bounds = scene.bounds();
        double tolerance = 1e-6 * (bounds.size().length() + bounds.center().length());
        for (int axis = 0; axis < 3; axis++) {
            assertThat(bounds.min().get(axis)).isCloseTo(parseDouble(row[4 + axis]), within(tolerance));
            assertThat(bounds.max().get(axis)).isCloseTo(parseDouble(row[7 + axis]), within(tolerance));
        }
    }
}
