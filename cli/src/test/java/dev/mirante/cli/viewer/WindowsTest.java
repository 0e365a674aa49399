package dev.mirante.cli.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Key;
import dev.mirante.core.window.TextStyle;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.DesktopProgram;
import dev.mirante.testkit.VirtualDesktop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every backend's window must do, on an X server, under a real keyboard of several layouts. */
class WindowsTest {
    /** X11's codes for the keys where a US keyboard has these letters. */
    private static final int AT_Q = 24;

    private static final int AT_W = 25;
    private static final int AT_A = 38;
    private static final int AT_Z = 52;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void layersTextKeysAndFullScreenWork(String backend) throws IOException {
        try (VirtualDesktop desktop = VirtualDesktop.start(folder)) {
            desktop.setKeyboardLayout("fr");
            DesktopProgram program = desktop.launch(Echo.class, backend);
            Frame shown = program.awaitPicture("the square", frame -> frame.pixelAt(100, 100) == 0xFFFF0000);
            assertThat(shown.pixelAt(20, 100)).as("under a clear background").isEqualTo(0xFF0000FF);
            assertThat(shown.pixelAt(20, 190)).as("under half of white").isEqualTo(0xFF8080FF);
            // The point is at (100, 50), and the plate of one letter is 17 by 25.
            assertThat(new int[] {shown.pixelAt(92, 49), shown.pixelAt(108, 25)})
                    .containsOnly(0xFF00FF00);
            assertThat(new int[] {shown.pixelAt(91, 49), shown.pixelAt(108, 24)})
                    .containsOnly(0xFF0000FF);

            desktop.xdotool("keydown", AT_W);
            assertThat(program.awaitLine("pressed ")).isEqualTo("W");
            desktop.xdotool("keyup", AT_W);
            assertThat(program.awaitLine("released ")).isEqualTo("W");
            desktop.xdotool("key", AT_Z);
            assertThat(program.awaitLine("command ")).isEqualTo("119");
            assertThat(shortcut(desktop, program, AT_Q)).isEqualTo("a");
            assertThat(shortcut(desktop, program, AT_A)).isEqualTo("q");

            desktop.setKeyboardLayout("ru");
            desktop.xdotool("key", AT_W);
            assertThat(program.awaitLine("released W")).isEmpty();
            desktop.xdotool("key", AT_Z);
            assertThat(program.awaitLine("command ")).isEqualTo(Integer.toString('я'));
            assertThat(shortcut(desktop, program, AT_Q)).isEqualTo("q");

            Viewport before = program.bounds();
            desktop.xdotool("key", "F11");
            program.awaitLine("size 1600x1200");
            program.awaitPicture("its far corner", frame -> frame.pixelAt(frame.width() - 1, 0) == 0xFF0000FF);
            assertThat(program.bounds()).isEqualTo(Viewport.of(1600, 1200));
            desktop.xdotool("key", "F11");
            program.awaitLine("size 200x200");
            program.awaitPicture("the square again", frame -> program.bounds().equals(before));
        }
    }

    private static String shortcut(VirtualDesktop desktop, DesktopProgram program, int key) {
        desktop.xdotool("keydown", "ctrl", "key", key, "keyup", "ctrl");
        return program.awaitLine("shortcut ");
    }

    /** Draws three layers and a label, and tells what it hears. */
    static final class Echo {
        private static final Scene SQUARE =
                Scene.of(Node.of(Shapes.box(2, 2, 2), Material.unlit(Color.srgb(0xff0000))));

        private Echo() {}

        public static void main(String[] arguments) {
            WindowOptions options =
                    WindowOptions.DEFAULT.withSize(200, 200).withVsync(false).withGamepads(true);
            try (Mirante engine = Mirante.create(EngineOptions.DEFAULT.withBackend(arguments[0]))) {
                engine.show(options, (window, input) -> {
                    draw(window);
                    tell(window, input);
                });
            }
        }

        private static void draw(Window window) {
            View view =
                    View.of(LookAt.of(new Vec3(0, 0, 5), Vec3.ZERO), Ortho.ofHeight(4, 1, 9), Viewport.of(200, 200));
            RenderOptions plain = RenderOptions.DEFAULT;
            window.draw(new Scene(), view.withViewport(window.viewport()), plain.withBackground(Color.srgb(0xff)));
            window.draw(SQUARE, view, plain.withBackground(Color.TRANSPARENT));
            View strip = view.withViewport(new Viewport(0, 180, 200, 20));
            window.draw(new Scene(), strip, plain.withBackground(Color.parse("#ffffff80")));
            window.print("Ж", view, Vec3.Y, TextStyle.DEFAULT.withPlate(Color.srgb(0xff00)));
            window.print("behind the eye", view, new Vec3(-1.6, -0.2, 9), TextStyle.DEFAULT);
        }

        private static void tell(Window window, Input input) {
            for (Key key : Key.values()) {
                if (input.wasPressed(key)) {
                    System.out.println("pressed " + key);
                }
                if (input.wasReleased(key)) {
                    System.out.println("released " + key);
                }
            }
            input.typedWithout(Set.of(Key.W)).chars().forEach(code -> System.out.println("command " + code));
            input.shortcuts().chars().forEach(code -> System.out.println("shortcut " + (char) code));
            System.out.println("size " + window.viewport().width() + "x"
                    + window.viewport().height());
            window.setFullScreen(window.isFullScreen() != input.wasPressed(Key.F11));
        }
    }
}
