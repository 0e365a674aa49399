package dev.mirante.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.DesktopProgram;
import dev.mirante.testkit.VirtualDesktop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LwjglHostTest {
    @Test
    void miranteDrawsBetweenTheProgramsOwnCalls(@TempDir Path folder) throws IOException {
        try (VirtualDesktop desktop = VirtualDesktop.start(folder)) {
            DesktopProgram program = desktop.launch(LwjglHost.class);
            Frame first = program.awaitPicture("the scene between its backdrop and its band", LwjglHostTest::isWhole);
            program.awaitPicture("the ring turning", next -> !Arrays.equals(next.pixels(), first.pixels()));
            program.setBounds(new Viewport(10, 10, 300, 700));
            program.awaitPicture("the same at another size", LwjglHostTest::isWhole);
            desktop.xdotool("key", "Escape");
            assertThat(program.awaitExit()).isZero();
        }
    }

    private static boolean isWhole(Frame frame) {
        int middle = frame.pixelAt(frame.width() / 2, frame.height() / 2);
        return frame.pixelAt(2, 2) == 0xFF333333
                && frame.pixelAt(2, frame.height() - 2) == 0xFFCCCCCC
                && (middle & 0xFF) > 2 * ((middle >> 16) & 0xFF);
    }
}
