package dev.mirante.examples.libgdx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Vec3;
import dev.mirante.testkit.DesktopProgram;
import dev.mirante.testkit.VirtualDesktop;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CabinetGameTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    @Test
    void aClickPicksTheCrateThatIsDrawnThereAndTheCameraFollows(@TempDir Path folder) throws IOException {
        // The middle of the front of the crate at (1, 0, -10) is 9 deep: it recedes by 4.5 at 45°, at 50 pixels a unit.
        double recession = 4.5 * Math.sqrt(0.5);
        int x = (int) (400 + 50 * (1.5 + recession));
        int y = (int) (300 - 50 * (0.5 + recession));
        try (VirtualDesktop desktop = VirtualDesktop.start(folder)) {
            DesktopProgram game = desktop.launch(CabinetGame.class);
            game.awaitPicture("the player", frame -> frame.pixelAt(395, 260) == BLUE);
            game.pointAt(x, y, "click", 1);
            assertThat(game.awaitLine("picked ")).isEqualTo("the crate at " + new Vec3(1, 0, -10));
            game.awaitPicture("that crate in red", frame -> frame.pixelAt(x, y) == RED);

            desktop.xdotool("keydown", "Left");
            game.awaitPicture("the crate moved aside", frame -> frame.pixelAt(x, y) != RED);
            desktop.xdotool("keyup", "Left");
            game.awaitPicture("the player in the middle again", frame -> frame.pixelAt(395, 235) == BLUE);
        }
    }
}
