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
            // Any camera's key ends the opening flight.
            desktop.xdotool("key", "1");
            game.awaitPicture(
                    "the hero's sleeves from behind", frame -> showsCoat(frame, new Viewport(215, 160, 50, 50)));
            game.pointAt(240, 295, "click", 1);
            assertThat(game.awaitLine("That is ")).isEqualTo("the ground.");
            desktop.xdotool("keydown", "w");
            game.awaitLine("You took a gem.");
            desktop.xdotool("keyup", "w", "key", "2");
            game.awaitPicture(
                    "the hero from above, and no sky",
                    frame -> showsCoat(frame, new Viewport(200, 110, 80, 60))
                            && IntStream.range(0, 480)
                                            .filter(x -> isGreen(frame.pixelAt(x, 2)))
                                            .count()
                                    > 200);
            desktop.xdotool("key", "Escape");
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

    private static boolean showsCoat(Frame frame, Viewport area) {
        return IntStream.range(0, area.width() * area.height())
                .map(i -> frame.pixelAt(area.x() + i % area.width(), area.y() + i / area.width()))
                .anyMatch(pixel -> (pixel & 0xFF) > 1.4 * ((pixel >> 8) & 0xFF) && (pixel & 0xFF) > 80);
    }

    private static boolean isGreen(int pixel) {
        return ((pixel >> 8) & 0xFF) > Math.max((pixel >> 16) & 0xFF, pixel & 0xFF);
    }
}
