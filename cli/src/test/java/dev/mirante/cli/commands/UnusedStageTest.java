package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedStageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "lwjgl, png, rasterizer, reference",
        "lwjgl, png, line-clipper, cohen-sutherland",
        "svg, svg, rasterizer, reference"
    })
    void aStageThatTheBackendDoesNotUseGetsOneMessage(String backend, String type, String stage, String name)
            throws IOException {
        Run run = render(backend, type, "--" + stage + "=" + name);

        Needs.that(!(run.status() == 1 && run.err().contains("OpenGL")), "OpenGL: " + run.err());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err())
                .contains("'" + backend + "' uses no", "'" + name + "' is ignored")
                .hasLineCount(1);
    }

    @Test
    void oneThatItUsesGetsNone() throws IOException {
        assertThat(render("awt", "png", "--rasterizer=reference")).isEqualTo(new Run(0, "", ""));
    }

    private Run render(String backend, String type, String stage) throws IOException {
        Path model = Samples.write(folder, "square.obj", Samples.SQUARE);
        return Run.of(
                "render", model, "-o", folder.resolve("out." + type), "--size=16x16", "--backend=" + backend, stage);
    }
}
