package dev.mirante.cli.flags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.cli.commands.Run;
import dev.mirante.cli.commands.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitFlagsTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

    @TempDir
    Path folder;

    @Test
    void eachModelOfABatchHasItsOwnTimeAndLeavesNoFileWhenItRunsOut() throws IOException {
        Samples.write(folder, "a.obj", TRIANGLE);
        Samples.write(folder, "b.obj", TRIANGLE);
        Path pictures = folder.resolve("pictures");

        Run hasty = Run.of("render", folder, "-o", pictures + "/", "--size", "8x8", "--timeout", "1e-9");

        assertThat(hasty.status()).isEqualTo(1);
        assertThat(hasty.err()).contains("a.obj: the work took longer", "b.obj: the work took longer", "2 failed");
        assertThat(pictures).isEmptyDirectory();
        assertThat(Run.of("render", folder, "-o", pictures + "/", "--size", "8x8", "--timeout", "1e30")
                        .status())
                .isZero();
    }

    @Test
    void aTimeoutMustBeAboveZero() throws IOException {
        Run run = Run.of("info", Samples.write(folder, "a.obj", TRIANGLE), "--timeout", "0");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--timeout (0) must be above 0");
    }
}
