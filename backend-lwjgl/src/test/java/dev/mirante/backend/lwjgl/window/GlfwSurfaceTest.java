package dev.mirante.backend.lwjgl.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.backend.lwjgl.OpenGl;
import dev.mirante.backend.lwjgl.Showcase;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GlfwSurfaceTest {
    private static final WindowOptions SMALL = WindowOptions.DEFAULT.withSize(160, 120);

    @BeforeEach
    void needsADisplay() {
        Needs.display();
    }

    @Test
    void aWindowHoldsTheOffScreenPictureAndItsOverlays() {
        Scene scene = Showcase.scene();
        View view = NamedView.THREE_POINT.fit(scene.bounds(), new Viewport(20, 10, 100, 80));
        Frame stamp = Frame.wrap(2, 2, new int[] {0xFF111111, 0xFF222222, 0xFF333333, 0x80FF0000});
        AtomicReference<Frame> shot = new AtomicReference<>();
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            engine.show(SMALL, (window, input) -> {
                window.draw(scene, view, RenderOptions.DEFAULT);
                window.overlay(stamp, -1, 0);
                shot.set(window.screenshot());
                window.close();
            });
            Frame expected = engine.render(scene, view);
            for (int y = 10; y < 90; y++) {
                for (int x = 20; x < 120; x++) {
                    assertThat(shot.get().pixelAt(x, y)).isEqualTo(expected.pixelAt(x, y));
                }
            }
        }
        assertThat(shot.get().pixelAt(0, 0)).isEqualTo(0xFF222222);
        assertThat(shot.get().pixelAt(0, 1)).isEqualTo(0xFF800000);
        assertThat(shot.get().pixelAt(1, 1)).isEqualTo(0xFF000000);
    }

    @Test
    void twoWindowsRunOnTwoThreadsAndOneClosesTheOther() {
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            CompletableFuture<Window> first = new CompletableFuture<>();
            CompletableFuture<Void> ended = CompletableFuture.runAsync(
                    () -> engine.show(SMALL, (window, input) -> first.complete(window)),
                    work -> new Thread(work).start());
            Window sleeping = first.join();
            engine.show(SMALL, (window, input) -> {
                window.setTitle("Second");
                assertThat(ended).isNotDone();
                window.close();
            });
            sleeping.close();
            ended.join();
        }
    }
}
