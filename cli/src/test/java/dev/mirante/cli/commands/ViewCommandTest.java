package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.cli.Main;
import dev.mirante.core.render.Frame;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.DesktopProgram;
import dev.mirante.testkit.VirtualDesktop;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both backends' windows, on an X server, under a real pointer and keyboard. */
class ViewCommandTest {
    /** A square of side 2 at z = 0 and a smaller one in front of it, to the right. */
    private static final String MODEL = """
            o wall
            v -1 -1 0
            v 1 -1 0
            v 1 1 0
            v -1 1 0
            f 1 2 3 4
            o sign
            v 0.5 0 1
            v 1.5 0 1
            v 1.5 1 1
            v 0.5 1 1
            f 5 6 7 8
            """;

    private static final int WHITE = 0xFFFFFFFF;

    @TempDir
    Path folder;

    private VirtualDesktop desktop;
    private Path model;

    @BeforeEach
    void startDesktop() throws IOException {
        model = Files.writeString(folder.resolve("two.obj"), MODEL);
        desktop = VirtualDesktop.start(folder);
    }

    @AfterEach
    void stopDesktop() {
        if (desktop != null) {
            desktop.close();
        }
    }

    /** Java has no fractional scale on X11, so the Swing window's 1.25 is tested without a display, in its module. */
    @ParameterizedTest
    @CsvSource({"awt, 1", "awt, 2", "lwjgl, 1", "lwjgl, 1.25", "lwjgl, 2"})
    void aClickPicksThePointUnderThePointer(String backend, double ratio) throws IOException {
        desktop.setScale(ratio);
        DesktopProgram viewer = launch(backend, "-Dsun.java2d.uiScale=" + ratio, "--projection", "ortho height=4");
        Frame shown =
                viewer.awaitPicture("the wall", frame -> frame.width() == (int) (480 * ratio) && showsModel(frame));
        double perUnit = shown.height() / 4.0;
        int left = (int) (shown.width() / 2.0 - perUnit);
        assertThat(shown.pixelAt(left - 1, shown.height() / 2)).isEqualTo(WHITE);
        assertThat(shown.pixelAt(left, shown.height() / 2)).isNotEqualTo(WHITE);

        for (Vec3 point : new Vec3[] {new Vec3(-0.9, -0.3, 0), new Vec3(1.4, 0.9, 1)}) {
            viewer.pointAt(
                    (int) (shown.width() / 2.0 + point.x() * perUnit),
                    (int) (shown.height() / 2.0 - point.y() * perUnit),
                    "click",
                    1);
            String line = viewer.awaitLine("picked ");
            assertThat(line).startsWith(point.z() == 0 ? "'wall'" : "'sign'");
            assertThat(vector(line, "at ").distanceTo(point)).isLessThan(1.1 * ratio / perUnit);
        }
        viewer.pointAt(left - 3, shown.height() / 2, "click", 1);
        viewer.awaitLine("picked nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void thePointerMovesTheCameraAndRenderReproducesTheSavedView(String backend) throws IOException {
        DesktopProgram viewer = launch(backend, "--background", "#fff", "--section", "-1,0,0,1.25");
        viewer.awaitPicture("the wall", ViewCommandTest::showsModel);

        // A drag of a sixth of the height is 30°, and each notch of the wheel takes the eye 1.2 times nearer.
        viewer.pointAt(240, 160, "mousedown", 1, "mousemove_relative", "--", -60, 0, "mouseup", 1);
        viewer.pointAt(240, 180, "click", 4);
        Vec3 turned = new Vec3(0.5, 0, Math.sqrt(0.75)).times(10 / 1.2);
        assertThat(vector(savedView(viewer), "eye=").distanceTo(turned)).isLessThan(0.02);

        viewer.pointAt(100, 100, "mousedown", 3, "mousemove_relative", 0, 40, "mouseup", 3);
        assertThat(vector(savedView(viewer), "target=").y()).isGreaterThan(0.1);

        desktop.xdotool("type", "4g");
        viewer.setBounds(new Viewport(20, 30, 601, 403));
        viewer.awaitPicture("the larger picture", frame -> frame.pixelAt(595, 5) == WHITE);
        desktop.xdotool("type", "i");
        int[] screenshot = pixels(folder.resolve(viewer.awaitLine("saved ")));
        assertThat(savedView(viewer)).startsWith("# mirante view 1\n").contains("601x403", "ortho", "--shading unlit");
        Path again = folder.resolve("again.png");
        assertThat(Run.of("render", model, "@" + folder.resolve("two-3.view"), "-o", again)
                        .status())
                .isZero();
        int[] rendered = pixels(again);
        assertThat(IntStream.of(rendered).filter(pixel -> pixel != WHITE).count())
                .isGreaterThan(10_000);
        assertThat(IntStream.range(0, rendered.length)
                        .filter(i -> (rendered[i] == WHITE) != (screenshot[i] == WHITE))
                        .count())
                .isLessThanOrEqualTo(backend.equals("awt") ? 0 : 20);
        viewer.awaitPicture(
                "its screenshot", frame -> Arrays.equals(frame.pixels(), 0, 601 * 300, screenshot, 0, 601 * 300));

        viewer.awaitIdle();
        desktop.xdotool("key", "ctrl+q");
        assertThat(viewer.awaitExit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void keysWalkAndShowTheVolumeAndADroppedFileOpens(String backend) throws IOException {
        DesktopProgram viewer = launch(backend, "--eye-height", 1);
        viewer.awaitPicture("the wall", ViewCommandTest::showsModel);
        desktop.xdotool("type", "o");
        viewer.awaitPicture(
                "the view volume",
                frame -> IntStream.of(frame.pixels())
                                .filter(pixel -> pixel == 0xFF1C6FE0)
                                .count()
                        > 100);
        desktop.xdotool("type", "oh");
        viewer.awaitPicture("the help", frame -> frame.pixelAt(10, 10) != WHITE);

        desktop.xdotool("type", "hmmm");
        viewer.pointAt(240, 180);
        viewer.awaitPicture("the sight of first person", frame -> frame.pixelAt(242, 180) == 0xFFFF6A00);
        desktop.xdotool("keydown", "d");
        viewer.awaitPicture("the wall gone by", frame -> frame.pixelAt(230, 200) == WHITE);
        desktop.xdotool("keyup", "d", "mousemove_relative", 0, 10, "mousemove_relative", 0, 30);
        String saved = savedView(viewer);
        Vec3 eye = vector(saved, "eye=");
        assertThat(eye.x()).isGreaterThan(1);
        assertThat(eye.y()).isCloseTo(0, within(1e-9));
        assertThat(vector(saved, "target=").y()).isLessThan(-1);

        desktop.xdotool("key", "Escape");
        viewer.awaitPicture("no sight", frame -> frame.pixelAt(242, 180) != 0xFFFF6A00);
        Path other = Files.writeString(folder.resolve("other one.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        viewer.setBounds(new Viewport(400, 0, 480, 360));
        DesktopProgram source = desktop.launch(FileDragSource.class, other);
        source.awaitPicture("itself", frame -> frame.pixelAt(50, 50) == 0xFF00FF00);
        source.pointAt(50, 50, "mousedown", 1, "mousemove_relative", 20, 0);
        source.awaitLine("dragging");
        viewer.pointAt(100, 100, "mousemove_relative", 9, 9, "mousemove_relative", 9, 9);
        source.awaitLine("welcome");
        desktop.xdotool("mouseup", 1);
        assertThat(viewer.awaitLine("opened ")).isEqualTo(other.toString());
    }

    /** Where a US keyboard has W, which is X11's key 25, a French one has Z, the command for anti-aliasing. */
    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void onAFrenchKeyboardNoKeyBothMovesAndCommandsAndAWallStopsTheWalker(String backend) throws IOException {
        desktop.setKeyboardLayout("fr");
        DesktopProgram viewer = launch(backend, "--eye-height", 0.8, "--size", "200x150");
        viewer.awaitPicture("the wall", ViewCommandTest::showsModel);
        desktop.xdotool("key", "ctrl+a", "type", "mmm");
        desktop.xdotool("keydown", "shift", "keydown", 25);
        viewer.awaitPicture("only the wall", frame -> frame.pixelAt(2, 2) != WHITE);
        desktop.xdotool("sleep", 0.3, "keyup", 25, "keyup", "shift");
        String saved = savedView(viewer);
        assertThat(saved).contains("--samples 1");
        // The ground is at -1, and the body's radius is 0.18 of its height.
        assertThat(vector(saved, "eye=").distanceTo(new Vec3(0, -0.2, 0.18 * 0.8 / 0.92)))
                .isLessThan(0.01);
        desktop.xdotool("type", "mz");
        assertThat(savedView(viewer)).contains("--samples 4");
        desktop.xdotool("key", "ctrl+q");
        assertThat(viewer.awaitExit()).isZero();
    }

    private DesktopProgram launch(String backend, Object... more) throws IOException {
        Object[] usual = {
            "view", model, "--backend", backend, "--size", "480x360", "--camera", "lookat eye=0,0,10 target=0,0,0"
        };
        return desktop.launch(
                Main.class,
                Stream.concat(Arrays.stream(usual), Arrays.stream(more)).toArray());
    }

    private String savedView(DesktopProgram viewer) throws IOException {
        desktop.xdotool("type", "v");
        return Files.readString(folder.resolve(viewer.awaitLine("saved ")));
    }

    private static boolean showsModel(Frame frame) {
        return frame.pixelAt(2, 2) == WHITE && frame.pixelAt(frame.width() / 2, frame.height() / 2) != WHITE;
    }

    private static Vec3 vector(String text, String before) {
        Matcher numbers =
                Pattern.compile(before + "([^,]+),([^,]+),([^\\s\"]+)").matcher(text);
        assertThat(numbers.find()).as(before + " in " + text).isTrue();
        return new Vec3(
                Double.parseDouble(numbers.group(1)),
                Double.parseDouble(numbers.group(2)),
                Double.parseDouble(numbers.group(3)));
    }

    private static int[] pixels(Path picture) throws IOException {
        BufferedImage image = ImageIO.read(picture.toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
