package dev.mirante.examples.jme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Vec3;
import dev.mirante.testkit.DesktopProgram;
import dev.mirante.testkit.VirtualDesktop;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CabinetGameTest {
    private static final int RED = 0xFF0000;
    private static final int BLUE = 0x0000FF;

    @Test
    void aCrateThatOnlySlantingProjectorsReachIsDrawnAndPickedAndTheShotChanges(@TempDir Path folder)
            throws IOException {
        // The picture is 16 wide, so an upright box would cull the crate at (-11, 0, -10). The middle of its front is 9
        // deep, and recedes by 4.5 at 45°, at 50 pixels a unit.
        double recession = 4.5 * Math.sqrt(0.5);
        int x = (int) (400 + 50 * (-10.5 + recession));
        int y = (int) (300 - 50 * (0.5 + recession));
        try (VirtualDesktop desktop = VirtualDesktop.start(folder)) {
            DesktopProgram game = desktop.launch(CabinetGame.class);
            game.awaitPicture("the player", frame -> isOnly(BLUE, frame.pixelAt(395, 260)));
            game.pointAt(x, y, "click", 1);
            assertThat(game.awaitLine("picked ")).isEqualTo("the crate at " + new Vec3(-11, 0, -10));
            game.awaitPicture("that crate in red", frame -> isOnly(RED, frame.pixelAt(x, y)));

            desktop.xdotool("keydown", "Left");
            game.awaitPicture("the crate moved aside", frame -> !isOnly(RED, frame.pixelAt(x, y)));
            desktop.xdotool("keyup", "Left");

            // From 6 behind and 15° above the head, at 60°, the player reaches from the middle to 118 pixels below it.
            desktop.xdotool("key", "space");
            game.awaitPicture(
                    "the player from behind",
                    frame -> isOnly(BLUE, frame.pixelAt(400, 305)) && isOnly(BLUE, frame.pixelAt(400, 405)));
        }
    }

    private static boolean isOnly(int channel, int pixel) {
        return (pixel & channel) != 0 && (pixel & 0xFFFFFF & ~channel) == 0;
    }
}
