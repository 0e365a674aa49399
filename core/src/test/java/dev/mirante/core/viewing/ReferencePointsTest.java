package dev.mirante.core.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The table's figures come from ray geometry, Mesa's GLU and OpenCV, as its last column says. */
class ReferencePointsTest {
    @ParameterizedTest(name = "row {index}")
    @CsvFileSource(resources = "viewing.tsv", delimiter = '\t', numLinesToSkip = 1)
    void aPointLandsOnItsPixelAtItsDepth(ArgumentsAccessor row) {
        String[] size = row.getString(2).split("x", -1);
        View view = Requests.request(row.getString(0), row.getString(1))
                .withViewport(Viewport.of(Integer.parseInt(size[0]), Integer.parseInt(size[1])))
                .resolve(new Scene(), Requests.PLUGINS);

        WindowPoint image = view.project(Parameter.vector("point", "").parse(row.getString(3)))
                .orElseThrow();

        assertThat(image.pixel().x()).isCloseTo(row.getDouble(4), within(1e-6));
        assertThat(image.pixel().y()).isCloseTo(row.getDouble(5), within(1e-6));
        assertThat(view.isPlanar()).isEqualTo(!row.getString(7).endsWith("curved"));
        if (!row.getString(6).equals("-")) {
            assertThat(image.depth()).isCloseTo(row.getDouble(6), within(1e-9));
        }
    }
}
