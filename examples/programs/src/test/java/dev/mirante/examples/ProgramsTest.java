package dev.mirante.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.render.Frame;
import dev.mirante.examples.village.VillageGame;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.DesktopProgram;
import dev.mirante.testkit.VirtualDesktop;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsTest {
    @TempDir
    Path folder;

    @Test
    void theFirstProgramDrawsAModel() throws IOException {
        Path model = Files.writeString(folder.resolve("corner.obj"), "v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n");
        FirstPicture.main(
                new String[] {model.toString(), folder.resolve("corner.png").toString()});
        BufferedImage picture = ImageIO.read(folder.resolve("corner.png").toFile());
        assertThat(picture.getRGB(640, 360)).isNotEqualTo(picture.getRGB(0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void theVillageCanBePlayed(String backend) throws IOException {
        try (VirtualDesktop desktop = VirtualDesktop.start(folder)) {
            DesktopProgram game = desktop.launch(VillageGame.class, "--backend", backend);
            game.setBounds(new Viewport(0, 0, 480, 300));
            game.awaitPicture("the player from behind", frame -> isPlayer(frame.pixelAt(240, 228)));
            game.awaitPicture("the player on the security camera", frame -> isPlayer(frame.pixelAt(411, 60)));
            game.pointAt(411, 60, "click", 1);
            assertThat(game.awaitLine("That is ")).isEqualTo("a player.");

            // The gem, 11 ahead and 1.7 up, shows 11/√2 to the right and 11/√6 + 1.7√(2/3) up, at 300/26 pixels each.
            desktop.xdotool("key", "3");
            game.awaitPicture(
                    "the player in the isometric view",
                    frame -> isPlayer(frame.pixelAt(240, 147)) && isGem(frame.pixelAt(329, 82)));

            desktop.xdotool("key", "1");
            game.awaitPicture("the gem straight ahead", frame -> isGem(frame.pixelAt(240, 147)));
            game.awaitIdle();
            game.pointAt(240, 230, "click", 1);
            assertThat(game.awaitLine("That is ")).isEqualTo("a street.");
            desktop.xdotool("keydown", "w");
            game.awaitLine("You took a gem.");
            desktop.xdotool("keyup", "w", "key", "Escape");
            assertThat(game.awaitExit()).isZero();
        }
    }

    @Test
    void theSwingProgramDrawsThroughItsOwnStage() throws IOException {
        try (VirtualDesktop desktop = VirtualDesktop.start(folder)) {
            DesktopProgram program = desktop.launch(SwingHost.class);
            program.awaitPicture(
                    "a picture in four shades",
                    frame -> reds(frame).count() >= 3 && reds(frame).allMatch(red -> red % 85 == 0));
            // A click gives the panel the keyboard, and Tab passes it on to the slider.
            program.pointAt(20, 20, "click", 1, "key", "Tab", "key", "End");
            program.awaitPicture(
                    "sixteen shades",
                    frame -> reds(frame).count() > 8 && reds(frame).allMatch(red -> red % 17 == 0));
        }
    }

    private static IntStream reds(Frame frame) {
        return IntStream.of(frame.pixels())
                .limit(640 * 480)
                .map(pixel -> (pixel >> 16) & 0xFF)
                .distinct();
    }

    private static boolean isPlayer(int pixel) {
        return (pixel & 0xFF) > 2 * ((pixel >> 8) & 0xFF);
    }

    private static boolean isGem(int pixel) {
        return ((pixel >> 16) & 0xFF) > 3 * ((pixel >> 8) & 0xFF);
    }
}
