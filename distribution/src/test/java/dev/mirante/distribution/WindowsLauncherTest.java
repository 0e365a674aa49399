package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class WindowsLauncherTest {
    /** cmd expands them before it parses, so an argument such as part(1).stl would close the parentheses. */
    @Test
    void theArgumentsNeverStandWithinParentheses() throws IOException {
        String script = Files.readString(Checkout.ROOT.resolve("distribution/src/main/files/bin/mirante.cmd"));

        assertThat(script).contains("%*").doesNotContainPattern("\\([^)]*%[*1-9]");
    }
}
